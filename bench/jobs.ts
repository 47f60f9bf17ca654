import { bond, book, curveHistory, daysBack, numbered, option, stock, stockHistory, volatilityHistory } from './data';
import { firmsDay } from './firm';
import type { Request } from './server';

export interface Job {
  /** This name, or the start of it, picks the job on the command line, together with its other sizes. */
  readonly name: string;
  readonly size: string;
  /** Returns the requests that store the job's data. A job without them runs on the demo firm. */
  readonly load?: () => Request[];
  /** This is sent before each round, and is not timed. */
  readonly before?: (round: number) => Request;
  readonly request: (round: number) => Request;
}

function risk(model: object, selection: string): Job['request'] {
  const query = `query ($asOf: Date, $model: RiskModelInput) { portfolio(code: "book") { analysis(asOf: $asOf) { risk(model: $model) { valueAtRisk expectedShortfall ${selection} } } } }`;
  return (round) => ({ query, variables: { asOf: daysBack(round), model } });
}

const ALL_CONTRIBUTIONS = 'contributions { key componentVar componentEs }';
const TOP_CONTRIBUTIONS = 'contributions(first: 20) { key componentVar componentEs }';
const historical = (window: number): object => ({ historical: { history: { window } } });
const count = (number: number): string => number.toLocaleString('en-US');

function equities(positions: number, stocks: number, days: number): Job {
  return {
    name: 'equities',
    size: `${count(positions)} positions, ${count(stocks)} stocks, ${count(days)} days; every contribution`,
    load: () => [...stockHistory(stocks, days), ...book([positions, stock(stocks)])],
    request: risk(historical(days), ALL_CONTRIBUTIONS),
  };
}

function standalone(positions: number): Job {
  return {
    name: 'standalone',
    size: `${count(positions)} positions, 500 days; standalone and incremental VaR of each`,
    load: () => [...stockHistory(500, 500), ...book([positions, stock(500)])],
    request: risk(historical(500), 'contributions { standaloneVar incrementalVar }'),
  };
}

function instruments(each: number): Job {
  return {
    name: 'instruments',
    size: `${count(each)} bonds and ${count(each)} options, a tenth American; 1,000 days`,
    load: () => [
      ...stockHistory(100, 1000),
      ...volatilityHistory(100, 1000),
      ...curveHistory(1000),
      ...book([each, bond], [each, option(100, 0.1)]),
    ],
    request: risk(historical(1000), ALL_CONTRIBUTIONS),
  };
}

function monteCarlo(scenarios: number, stocks: number): Job {
  return {
    name: 'montecarlo',
    size: `${count(scenarios)} scenarios, 1,000 positions, ${count(stocks)} stocks; every contribution`,
    load: () => [...stockHistory(stocks, 1000), ...book([1000, stock(stocks)])],
    request: risk({ monteCarlo: { scenarios, covariance: { history: { window: 1000 } } } }, ALL_CONTRIBUTIONS),
  };
}

const mixed: Job = {
  name: 'mixed',
  size: '60,000 stocks, 20,000 bonds and 20,000 options, a twentieth American; 500 days',
  load: () => [
    ...stockHistory(2000, 500),
    ...volatilityHistory(200, 500),
    ...curveHistory(500),
    ...book([60_000, stock(2000)], [20_000, bond], [20_000, option(200, 0.05)]),
  ],
  request: risk(historical(500), TOP_CONTRIBUTIONS),
};

function components(factors: number): Job {
  const query = `query ($asOf: Date, $codes: [String!]) { principalComponents(riskFactors: $codes, asOf: $asOf, covariance: { history: { window: 1250 } }) { components(first: 10) { varianceExplained loadings } } }`;
  return {
    name: 'components',
    size: `${count(factors)} factors, 1,250 days`,
    load: () => stockHistory(factors, 1250),
    request: (round) => ({ query, variables: { asOf: daysBack(round), codes: numbered('S', factors) } }),
  };
}

function backtest(stocks: number, days: number, model?: object): Job {
  const query =
    'mutation ($input: BacktestInput!) { runBacktest(input: $input, wait: true) { report { overall { exceedances } } } }';
  return {
    name: 'backtest',
    size: `${count(stocks)} stocks, ${count(days)} daily forecasts from 500 days`,
    load: () => [...stockHistory(stocks, days + 510), ...book([4 * stocks, stock(stocks)])],
    request: (round) => ({
      query,
      variables: {
        input: { portfolio: 'book', from: daysBack(round + days - 1), to: daysBack(round), model },
      },
    }),
  };
}

const GARCH = { deltaNormal: { covariance: { estimator: 'GARCH' } } };

const garchVar: Job = {
  name: 'garch-var',
  size: '100 stocks, one forecast from 500 days',
  load: () => [...stockHistory(100, 500), ...book([400, stock(100)])],
  request: risk(GARCH, ''),
};

/** Each round asks about earlier days than any before it, as the threads keep their fits. */
function garchBacktest(days: number): Job {
  const job = backtest(100, days, GARCH);
  return {
    ...job,
    name: 'garch-backtest',
    load: () => [...stockHistory(100, 11 * days + 510), ...book([400, stock(100)])],
    request: (round) => job.request(round * days),
  };
}

function optionsCapital(exercise: 'European' | 'American', volatility?: number): Job {
  return {
    name: `capital-${exercise.toLowerCase()}`,
    size: `50 ${exercise} options, whose volatilities ${volatility ? 'are fixed' : 'move'}`,
    load: () => [
      ...stockHistory(10, 1000),
      ...volatilityHistory(10, 1000),
      ...book([50, option(10, exercise === 'American' ? 1 : 0, volatility)]),
    ],
    request: (round) => ({
      query: `{ portfolio(code: "book") { analysis(asOf: "${daysBack(round)}") { basel25Capital { total } } } }`,
    }),
  };
}

const capital: Job = {
  name: 'capital',
  size: 'the demo firm',
  request: (round) => ({
    query: `{ portfolio(code: "firm") { analysis(asOf: "${daysBack(round)}") { basel25Capital { total } } } }`,
  }),
};

/** The first job of each name has the usual size, which is the one that `--usual` runs. */
export const JOBS: readonly Job[] = [
  { name: 'empty', size: 'a request that reads nothing', load: () => [], request: () => ({ query: '{ __typename }' }) },
  equities(10_000, 2000, 1000),
  equities(100_000, 2000, 1000),
  equities(100_000, 20_000, 1000),
  equities(10_000, 2000, 10_000),
  standalone(1000),
  standalone(10_000),
  instruments(2000),
  instruments(20_000),
  monteCarlo(100_000, 100),
  monteCarlo(1_000_000, 100),
  monteCarlo(100_000, 1000),
  monteCarlo(1_000_000, 1000),
  mixed,
  components(100),
  components(1000),
  backtest(50, 2520),
  backtest(500, 2520),
  garchVar,
  garchBacktest(250),
  capital,
  optionsCapital('European', 0.25),
  optionsCapital('American', 0.25),
  optionsCapital('European'),
  optionsCapital('American'),
  ...firmsDay(40),
  ...firmsDay(400),
];
