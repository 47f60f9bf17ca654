// The demo's swap curves, its surface and its marks are simulated too. Each follows one of the market's other series.
import { Random } from '../../engine/math/random';
import { DAYS, factor, meanReverting, TENORS, type FactorInput } from './market';

const SWAP_CURVES = [
  {
    code: 'USD.OIS',
    currency: 'USD',
    overGovernment: -0.002,
    tenors: Object.keys(TENORS),
    index: { fixings: 'USD.OIS.FIXING', calendar: 'USGS' },
    swaps: { paymentLagDays: 2 },
  },
  {
    code: 'EUR.6M',
    currency: 'EUR',
    overGovernment: 0.002,
    tenors: Object.keys(TENORS).slice(1),
    index: { fixings: 'EUR.6M.FIXING', calendar: 'EUTA', tenor: '6M' },
    swaps: { fixedDayCount: 'THIRTY_360', floatingPerYear: 2, discountCurve: 'EUR.GOV' },
  },
];

export const SWAP_CURVE_INPUTS = SWAP_CURVES.map(({ code, currency, tenors, index, swaps }) => ({
  code,
  currency,
  quote: 'PAR_SWAP',
  nodes: tenors.map((tenor) => ({ tenor, riskFactor: `${code}.${tenor}` })),
  index,
  swaps,
}));

const SURFACE_NODES = (['3M', '1Y'] as const).flatMap((expiry) =>
  [0.8, 1, 1.2].map((moneyness) => ({ expiry, moneyness, riskFactor: `INDEX.VOL.${expiry}.${100 * moneyness}` })),
);

export const SURFACE_INPUT = { code: 'INDEX.SURFACE', nodes: SURFACE_NODES };

function levelsOf(factors: readonly FactorInput[], wanted: string): number[] {
  return factors.find(({ code }) => code === wanted)?.observations.map(({ value }) => value) ?? [];
}

/** Returns a small deviation for each day, which fades over some weeks. */
function deviations(random: Random, dailyVolatility: number): number[] {
  const moves = DAYS.map(() => dailyVolatility * random.normal());
  return meanReverting(0.05, moves);
}

function simulateSwapRates(random: Random, factors: readonly FactorInput[]): FactorInput[] {
  return SWAP_CURVES.flatMap(({ code, currency, overGovernment, tenors, index }) => {
    const rate = (rateCode: string, name: string, governmentTenor: string): FactorInput => {
      const basis = deviations(random, 0.00005);
      const government = levelsOf(factors, `${currency}.GOV.${governmentTenor}`);
      const values = government.map((level, t) => level + overGovernment + basis[t]);
      return factor(rateCode, name, 'INTEREST_RATE', values, { currency, calendar: index.calendar });
    };
    const nodes = tenors.map((tenor) => rate(`${code}.${tenor}`, `${code} swap rate ${tenor}`, tenor));
    return [...nodes, rate(index.fixings, `${code} fixing`, '3M')];
  });
}

/** Low strikes have the higher volatilities, and a far expiry follows the index's volatility less closely. */
function simulateSurface(random: Random, factors: readonly FactorInput[]): FactorInput[] {
  const atTheMoney = levelsOf(factors, 'INDEX.VOL');
  const skews = deviations(random, 0.02);
  return SURFACE_NODES.map(({ expiry, moneyness, riskFactor }) => {
    const damping = TENORS[expiry] < 1 ? 1 : 0.6;
    const values = atTheMoney.map(
      (level, t) => 0.18 * (level / 0.18) ** damping * Math.exp(1.3 * damping * (1 + skews[t]) * (1 - moneyness)),
    );
    return factor(riskFactor, `Index volatility for ${expiry} at ${moneyness}`, 'VOLATILITY', values);
  });
}

export function simulateSwapsAndSmiles(factors: readonly FactorInput[]): FactorInput[] {
  const random = new Random(2026);
  return [...simulateSwapRates(random, factors), ...simulateSurface(random, factors)];
}

/** Returns the corporate bond's closing prices of the last quarter. It yields a little more than its spread factor says. */
export function simulateMarks(factors: readonly FactorInput[]): object[] {
  const couponRate = 0.055;
  const duration = 5.4;
  const ownSpread = 0.003;
  const government = factors.find(({ code }) => code === 'USD.GOV.5Y')?.observations ?? [];
  const credit = levelsOf(factors, 'CREDIT');
  return government
    .map(({ date, value }, t) => {
      const price = 100 * (1 + duration * (couponRate - value - credit[t] - ownSpread));
      return { instrument: 'CORP-2032', date, price: Number(price.toFixed(3)) };
    })
    .filter(({ date }) => date >= '2025-10-01');
}
