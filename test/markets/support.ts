import { SaveRiskFactorsDocument } from '../generated/operations';
import { serveBook, write } from '../books/support';
import { DATES, LAST, observationsOf } from '../support/firm';

export const TODAY = DATES[LAST];
export const daysAgo = (days: number) => DATES[LAST - days];

const wave = (mean: number, size: number, speed: number) => DATES.map((_, t) => mean + size * Math.sin(speed * t));

export const CURVE = `saveCurve(input: { code: "SOFR", currency: "USD", quote: PAR_SWAP, swaps: { paymentLagDays: 2 },
  index: { fixings: "FIX", calendar: "USGS" }, nodes: [{ tenor: "1Y", riskFactor: "R1" }, { tenor: "5Y", riskFactor: "R5" }] }) { code }`;
export const SURFACE = `saveSurface(input: { code: "G", nodes: [{ expiry: "6m", moneyness: 1.1, riskFactor: "V2" },
  { expiry: "6M", moneyness: 0.9, riskFactor: "V1" }] }) { code }`;
export const BOND = '{ bond: { curve: "SOFR", couponRate: 0.05, maturity: "2030-06-15" } }';
export const PUT =
  '{ option: { underlying: "A", type: PUT, strike: 100, expiry: "2025-06-20", multiplier: 100, rate: 0.03, surface: "G" } }';

/** Serves the shared simulated market with a swap curve and a surface, a bond, a note and a put, and an empty `book`. */
export async function serveMarkets() {
  const server = await serveBook();
  const series = { R1: wave(0.04, 0.002, 0.7), R5: wave(0.042, 0.002, 1.3), FIX: wave(0.039, 0.001, 0.1) };
  const volatilities = { V1: wave(0.3, 0.02, 0.9), V2: wave(0.22, 0.02, 1.7) };
  const inputsOf = (kind: 'INTEREST_RATE' | 'VOLATILITY', values: Record<string, number[]>) =>
    Object.entries(values).map(([code, levels]) => ({ code, kind, observations: observationsOf(levels) }));
  await server.ask(SaveRiskFactorsDocument, {
    inputs: [...inputsOf('INTEREST_RATE', series), ...inputsOf('VOLATILITY', volatilities)],
  });
  await write(
    server,
    `${CURVE} ${SURFACE} saveInstruments(inputs: [{ code: "BOND", terms: ${BOND} }, { code: "PUT", terms: ${PUT} },
      { code: "NOTE", terms: { indexedNote: { curve: "SOFR", maturity: "2028-03-15", margin: 0.01 } } }]) { code }`,
  );
  return server;
}

export const mark = (instrument: string, date: string, price: number, more = '') =>
  `saveMarks(marks: [{ instrument: "${instrument}", date: "${date}", price: ${price} }] ${more}) { warnings { code message } }`;
