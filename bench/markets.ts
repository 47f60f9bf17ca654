// This script measures swaps, marked bonds and options on a surface, each against a plain book of the same size.
// Usage: npm run bench:markets
import { withTemporaryDatabase } from '../src/cli/database';
import { formatDay, parseDay } from '../src/engine/market/time/days';
import { Random } from '../src/engine/math/random';
import { bond, curveHistory, daysBack, numbered, option, stockHistory, volatilityHistory, walks } from './data';
import { median, millisecondsOf } from './measuring';
import { withServer, type BenchServer, type Request } from './server';

const DAYS = 540;
const WARM_UP_ROUNDS = 5;
const ROUNDS = 20;
/** Writing 5,000 rows takes as long for any book, so sending only ten shows the difference more sharply. */
const PASSES = [
  { sent: 'every contribution', first: null },
  { sent: 'the ten largest', first: 10 },
];
const DEBT_COUNT = 5000;
const OPTION_COUNT = 1000;
const LAST_DAY = parseDay(daysBack(0));

const SWAP_TENORS = '1W 1M 2M 3M 6M 9M 1Y 18M 2Y 3Y 4Y 5Y 6Y 7Y 10Y 12Y 15Y 20Y 25Y 30Y'.split(' ');
const SWAP_NODES = SWAP_TENORS.map((tenor) => ({ tenor, riskFactor: `SOFR.${tenor}` }));
const SURFACE_NODES = ['1M', '3M', '6M', '1Y', '2Y'].flatMap((expiry) =>
  [0.8, 0.9, 0.95, 1, 1.05, 1.1, 1.2].map((moneyness) => ({
    expiry,
    moneyness,
    riskFactor: `G${expiry}.${moneyness}`,
  })),
);
const factorsOf = (nodes: readonly { riskFactor: string }[]): string[] => nodes.map(({ riskFactor }) => riskFactor);

const MARKET: readonly Request[] = [
  ...curveHistory(DAYS),
  ...stockHistory(1, DAYS),
  ...volatilityHistory(1, DAYS),
  ...walks([...factorsOf(SWAP_NODES), 'SOFR.FIX'], DAYS, 0.04, 0.002, { kind: 'INTEREST_RATE', percent: false }),
  ...walks(factorsOf(SURFACE_NODES), DAYS, 0.25, 0.01, { kind: 'VOLATILITY', percent: false }),
  {
    query: `mutation ($swaps: [CurveNodeInput!]!, $grid: [SurfaceNodeInput!]!) {
      saveCurve(input: { code: "SOFR", currency: "USD", quote: PAR_SWAP, nodes: $swaps,
        index: { fixings: "SOFR.FIX", calendar: "USGS" }, swaps: { paymentLagDays: 2 } }) { id }
      saveSurface(input: { code: "G", nodes: $grid }) { id } }`,
    variables: { swaps: SWAP_NODES, grid: SURFACE_NODES },
  },
];

/** The swaps are all running, and mature on any day of the next 30 years, as the bonds do. */
function swap(random: Random): object {
  const terms = {
    curve: 'SOFR',
    payFixed: random.uniform() < 0.5,
    fixedRate: (4 + random.below(52)) / 800,
    maturity: formatDay(LAST_DAY + 200 + random.below(10_700)),
    fixedPerYear: 1,
    floatingPerYear: 1,
    fixedDayCount: 'ACT_360',
    paymentLagDays: 2,
  };
  return { quantity: (1 + random.below(100)) * 100_000, terms: { swap: terms } };
}

function optionOnSurface(random: Random): object {
  const { quantity, terms } = option(1, 0)(random) as { quantity: number; terms: { option: object } };
  return { quantity, terms: { option: { ...terms.option, volatilityFactor: null, surface: 'G' } } };
}

function positionsOf(count: number, make: (random: Random) => object): { key: string; terms?: object }[] {
  const random = new Random(2);
  return numbered('P', count).map((key) => ({ key, ...make(random) }));
}

const portfolioOf = (code: string, positions: readonly object[]): Request => ({
  query: `mutation ($code: String!, $positions: [PositionInput!]!) { savePortfolio(input: { code: $code, currency: "USD" }) { id }
    setPositions(portfolio: $code, positions: $positions) { id } }`,
  variables: { code, positions },
});

const BONDS = positionsOf(DEBT_COUNT, bond);

/** The marked bonds are the plain ones, saved by code, and each has a mark on every day that is asked about. */
function markedBonds(): Request[] {
  const random = new Random(3);
  const marksOn = (back: number): Request => ({
    query: 'mutation ($marks: [MarkInput!]!) { saveMarks(marks: $marks) { count } }',
    variables: {
      marks: BONDS.map(({ key }) => ({ instrument: key, date: daysBack(back), price: 92 + 10 * random.uniform() })),
    },
  });
  return [
    {
      query: 'mutation ($inputs: [InstrumentInput!]!) { saveInstruments(inputs: $inputs) { id } }',
      variables: { inputs: BONDS.map(({ key, terms }) => ({ code: key, terms })) },
    },
    portfolioOf(
      'marked',
      BONDS.map((position) => ({ ...position, terms: null, instrument: position.key })),
    ),
    ...Array.from({ length: PASSES.length * ROUNDS }, (_, back) => marksOn(back)),
  ];
}

const SET_UP = [
  ...MARKET,
  portfolioOf('bonds', BONDS),
  portfolioOf('swaps', positionsOf(DEBT_COUNT, swap)),
  ...markedBonds(),
  portfolioOf('options', positionsOf(OPTION_COUNT, option(1, 0))),
  portfolioOf('surface', positionsOf(OPTION_COUNT, optionOnSurface)),
];

const COMPARISONS = [
  { title: '5,000 SOFR swaps', book: 'swaps', plainBook: 'bonds' },
  { title: '5,000 marked bonds', book: 'marked', plainBook: 'bonds' },
  { title: '1,000 options on a surface', book: 'surface', plainBook: 'options' },
];

const RISK = `query ($code: String!, $asOf: Date, $first: Int) { portfolio(code: $code) { analysis(asOf: $asOf) {
  risk(model: { historical: { history: { window: 500 } } }) { valueAtRisk contributions(first: $first) { key componentVar } } } } }`;

/** Each round asks about a later date, so that no answer is cached and each day's marks have to be loaded. */
async function measure(server: BenchServer): Promise<void> {
  for (const request of SET_UP) await server.ask(request);
  const books = [...new Set(COMPARISONS.flatMap(({ plainBook, book }) => [plainBook, book]))];
  let back = PASSES.length * ROUNDS;
  for (const { sent, first } of PASSES) {
    const times = new Map(books.map((code) => [code, [] as number[]]));
    for (let round = 0; round < ROUNDS; round++) {
      const asOf = daysBack(--back);
      for (const [code, taken] of times)
        taken.push(await millisecondsOf(() => server.ask({ query: RISK, variables: { code, asOf, first } })));
    }
    const timeOf = (code: string): number => median(times.get(code)?.slice(WARM_UP_ROUNDS) ?? []);
    for (const { title, book, plainBook } of COMPARISONS) {
      const ratio = (timeOf(book) / timeOf(plainBook)).toFixed(1);
      console.log(
        `${title}, sending ${sent}: ${timeOf(book).toFixed(1)} ms, ${ratio} × ${timeOf(plainBook).toFixed(1)} ms`,
      );
    }
  }
}

void withTemporaryDatabase((database) => withServer('serve', database, measure));
