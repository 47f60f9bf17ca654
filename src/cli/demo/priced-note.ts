// The demo's note stands for an exotic that another system prices. It lies outside the firm, which all models can analyse.
import { formatDay } from '../../engine/market/time/days';
import { LAST_DAY, type FactorInput } from './market';

export const NOTE = {
  code: 'ALDER-NOTE',
  name: 'Note on ALDER, priced elsewhere (simulated)',
  terms: { pricedElsewhere: { currency: 'USD' } },
};

export const NOTE_PORTFOLIO = { code: 'structured', name: 'Structured notes (simulated)', currency: 'USD' };

export const NOTE_HOLDINGS = {
  portfolio: NOTE_PORTFOLIO.code,
  positions: [
    { instrument: NOTE.code, quantity: 20_000 },
    { key: 'hedge', instrument: 'ALDER', quantity: -15_000 },
  ],
};

/** Returns one note's value and its P&L on each past day. It follows the stock, and loses on any large move. */
export function noteScenarioPnl(factors: readonly FactorInput[]): Record<string, unknown> {
  const prices = factors.find(({ code }) => code === 'ALDER')?.observations ?? [];
  const pnl = prices.slice(1).map(({ date, value }, before) => {
    const change = value / prices[before].value - 1;
    return { date, value: Number((35 * change - 150 * change ** 2).toFixed(4)) };
  });
  return { instrument: NOTE.code, asOf: formatDay(LAST_DAY), value: 97.5, pnl };
}
