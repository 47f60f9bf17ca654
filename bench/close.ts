// This script measures a daily close against the check of its limits alone, on 10,000 mixed positions in 20 desks.
// Usage: npm run bench:close
import { withTemporaryDatabase } from '../src/cli/database';
import {
  bond,
  book,
  curveHistory,
  daysBack,
  numbered,
  option,
  stock,
  stockHistory,
  volatilityHistory,
  type PositionMaker,
} from './data';
import { median, millisecondsOf } from './measuring';
import { withServer, type BenchServer, type Request } from './server';

const DESKS = 20;
const POSITIONS_A_DESK = 500;
const STOCKS = 500;
const DAYS = 1000;
/** These many days are closed, all in December, so only the first has the monthly search. */
const ROUNDS = 16;

/** Six in ten positions are stocks, three are bonds, and one is an option. */
const mixed: PositionMaker = (random) => {
  const draw = random.below(10);
  if (draw < 6) return stock(STOCKS)(random);
  return draw < 9 ? bond(random) : option(STOCKS, 0)(random);
};

const limitsOf = (desk: string): Request => ({
  query: `mutation ($desk: String!) {
    var: saveLimit(input: { portfolio: $desk, code: "var", measure: VALUE_AT_RISK, maximum: 1e9 }) { id }
    es: saveLimit(input: { portfolio: $desk, code: "es", measure: EXPECTED_SHORTFALL, confidence: 0.975, maximum: 1e9 }) { id }
    fall: saveLimit(input: { portfolio: $desk, code: "fall", measure: STRESS_LOSS, scenario: "fall", maximum: 1e9 }) { id } }`,
  variables: { desk },
});

const SET_UP: readonly Request[] = [
  ...stockHistory(STOCKS, DAYS),
  ...volatilityHistory(STOCKS, DAYS),
  ...curveHistory(DAYS),
  ...book(...Array.from({ length: DESKS }, (): [number, PositionMaker] => [POSITIONS_A_DESK, mixed])),
  {
    query: `mutation { saveScenario(input: { code: "fall", definition: { shocks: [{ kind: PRICE, relative: -0.1 }] } }) { id }
      saveOfficialModel(input: { portfolio: "book", from: "${daysBack(ROUNDS)}",
        stressedPeriod: { from: "${daysBack(900)}", to: "${daysBack(640)}" } }) { from } }`,
  },
  ...numbered('desk', DESKS).map(limitsOf),
];

const CHECK_LIMITS =
  'query ($asOf: Date) { portfolio(code: "book") { children { limits { usage(asOf: $asOf) { breached } } } } }';
const CLOSE = 'mutation ($asOf: Date!) { closeDay(portfolio: "book", asOf: $asOf) { capital { total } } }';

async function measure(server: BenchServer): Promise<void> {
  for (const request of SET_UP) await server.ask(request);
  const checks: number[] = [];
  const closes: number[] = [];
  for (let back = ROUNDS - 1; back >= 0; back--) {
    const variables = { asOf: daysBack(back) };
    checks.push(await millisecondsOf(() => server.ask({ query: CHECK_LIMITS, variables })));
    closes.push(await millisecondsOf(() => server.ask({ query: CLOSE, variables })));
  }
  const [check, close] = [checks, closes].map((times) => median(times.slice(1)));
  console.log(`Checking ${3 * DESKS} limits: ${check.toFixed(0)} ms`);
  console.log(`A close: ${close.toFixed(0)} ms (${(close / check).toFixed(1)} × the limits)`);
  console.log(`The first close, with the monthly search: ${closes[0].toFixed(0)} ms`);
}

void withTemporaryDatabase((database) => withServer('serve', database, measure));
