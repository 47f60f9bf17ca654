// The figures that are marked QuantLib come from its version 1.29, on the same quotes and fixings, with log-linear
// discount factors and with pillars at the last payments.
import { CurveObject } from '../../../src/engine/market/objects/curve';
import type { CurveDefinition } from '../../../src/engine/market/objects/curve-definition';
import { parseDay } from '../../../src/engine/market/time/days';
import { addTenor } from '../../../src/engine/market/time/tenors';
import { cashFlowsOf } from '../../../src/engine/portfolio/cash-flows';
import { discountFactor } from '../../../src/engine/pricing/analytics';
import { startingFrom } from '../../../src/engine/stress/after-scenario';
import { scenarioMoves } from '../../../src/engine/stress/scenario';
import {
  analyse,
  curve,
  expectClose,
  factor,
  fixings,
  INSTRUMENTS,
  MARKET,
  marketOf,
  pnlOf,
  position,
  swapCurve,
  times,
  TODAY,
  total,
  warningOf,
  weekdays,
} from '../fixtures';

const QUOTES: Record<string, Record<string, number>> = {
  SONIA: { '1W': 0.052, '3M': 0.0515, '1Y': 0.049, '18M': 0.046, '2Y': 0.044, '5Y': 0.039, '10Y': 0.038 },
  TERM: { '1Y': 0.0505, '2Y': 0.046, '5Y': 0.0415, '10Y': 0.0405 },
};
const london = { calendar: 'GBLO', dayCount: 'ACT_365_FIXED' } as const;
const SONIA = swapCurve('SONIA', 'GBP', Object.keys(QUOTES.SONIA), london, {
  settlementDays: 0,
  fixedDayCount: 'ACT_365_FIXED',
});
const TERM = swapCurve(
  'TERM',
  'GBP',
  Object.keys(QUOTES.TERM),
  { ...london, tenor: '3M' },
  { fixedPerYear: 2, fixedDayCount: 'THIRTY_360', floatingPerYear: 4, discountCurve: 'SONIA' },
);
const quoted = Object.entries(QUOTES).flatMap(([code, quotes]) =>
  Object.entries(quotes).map(([tenor, rate]) => factor(`${code}.${tenor}`, 'INTEREST_RATE', [rate])),
);
const marketWith = (overnight = fixings('SONIA.FIX', 0.05), curves: CurveDefinition[] = [SONIA, TERM]) =>
  marketOf([...quoted, overnight, fixings('TERM.FIX', 0.053)], curves);
const STERLING = marketWith();
const inPounds = (request: Parameters<typeof analyse>[0][0], market = STERLING) =>
  analyse([request], market, TODAY, 'GBP');

test.each([
  ['SONIA', '2024-03-20', 0.9992882795787339],
  ['SONIA', '2025-06-30', 0.9422387010401587],
  ['SONIA', '2031-01-15', 0.7736032654927548],
  ['SONIA', '2040-03-15', 0.5553693410459284],
  ['TERM', '2024-09-30', 0.973313842074047],
  ['TERM', '2027-06-30', 0.8697310656032278],
  ['TERM', '2033-01-14', 0.7021543111912325],
])("QuantLib: %s's discount factor for %s", (code, maturity, expected) => {
  expectClose(discountFactor(STERLING, code, parseDay(maturity), TODAY), expected, 1e-11);
});

const SWAP = position(
  'swap',
  'swap',
  {
    curve: 'SONIA',
    payFixed: true,
    fixedRate: 0.041,
    fixedDayCount: 'ACT_365_FIXED',
    floatingPerYear: 2,
    start: parseDay('2023-05-31'),
    maturity: parseDay('2029-08-31'),
    paymentLagDays: 1,
  },
  1e6,
);
const overnightNote = { curve: 'SONIA', maturity: parseDay('2027-04-30'), margin: 0.0075 };
const termNote = { curve: 'SONIA', projectionCurve: 'TERM', maturity: parseDay('2028-11-14'), margin: 0.004 };

test.each([
  [SWAP, -12014.033523841616],
  [position('overnight note', 'indexedNote', { ...overnightNote, spread: 0.011 }, 100), 99.65267094609247],
  [position('term note', 'indexedNote', termNote, 100), 103.34592753769486],
])('QuantLib: the value of a running instrument, which its cash flows add up to (%#)', (request, expected) => {
  const valuation = inPounds(request).valuation();
  expectClose(valuation.marketValue, expected, 1e-9);
  expectClose(total(cashFlowsOf(valuation).map(({ presentValue }) => presentValue)), expected, 1e-9);
});

test("QuantLib: a note's mark takes in the interest that its fixings have accrued, and implies its spread", () => {
  const overnight = inPounds({ ...position('n', 'indexedNote', overnightNote, 100), price: 98.5 }).valuation();
  expectClose(overnight.marketValue, 98.5 + 0.6896733060918026);
  expectClose(overnight.calibrations.get(0)!.implied!.spread!, 0.012612913287260096, 1e-9);
  const term = inPounds({ ...position('n', 'indexedNote', termNote, 100), price: 101 }).valuation();
  expectClose(term.marketValue, 101 + 0.4556682752442678);
});

test("QuantLib: a fixed bond's mark implies its spread over a swap curve", () => {
  const bond = position('b', 'bond', { curve: 'SONIA', couponRate: 0.0525, maturity: parseDay('2031-05-15') });
  for (const [price, spread] of [
    [96.25, 0.02032526531836555],
    [112, -0.004514719348892208],
    [41, 0.170055527180052],
  ])
    expectClose(
      inPounds({ ...bond, price })
        .valuation()
        .calibrations.get(0)!.implied!.spread!,
      spread,
      1e-9,
    );
});

describe.each(['SOFR', 'TERM'])('every swap that %s quotes is worth zero', (code) => {
  const { nodes, index, swaps } = MARKET.curve(code);
  const swapAt = (asOf: number, tenor: string, fixedRate: number) => {
    const start = MARKET.calendar(index!.calendar).addBusinessDays(asOf, swaps!.settlementDays);
    const terms = { ...swaps, curve: 'SOFR', projectionCurve: code, start, maturity: addTenor(start, tenor) };
    return position(tenor, 'swap', { ...terms, payFixed: true, fixedRate });
  };

  test('on every day of four months, with their weekends, holidays and month ends', () => {
    for (const asOf of times(120, (i) => TODAY - i)) {
      const state = analyse([swapAt(asOf, '1Y', 0)], MARKET, asOf).state();
      const quotedSwaps = nodes.map(({ tenor, riskFactor }) =>
        swapAt(asOf, tenor, state.level(MARKET.factor(riskFactor))),
      );
      for (const value of analyse(quotedSwaps, MARKET, asOf).valuation().marketValues) expectClose(value, 0, 0, 1e-13);
    }
  });

  test('in a scenario, at its moved rate', () => {
    const moves = analyse([swapAt(TODAY, '1Y', 0)]).set.factors.map(({ code: factorCode }, i): [string, number] => [
      factorCode,
      0.02 * Math.sin(i),
    ]);
    for (const { tenor, riskFactor } of nodes) {
      const rate = MARKET.factor(riskFactor).values.at(-1)! + new Map(moves).get(riskFactor)!;
      const analysis = analyse([swapAt(TODAY, tenor, rate)]);
      expectClose(analysis.valuation().marketValue + pnlOf(analysis, moves), 0, 0, 1e-14);
    }
  });
});

test('a swap of one day ends on the next business day, even from the last one of a month', () => {
  const asOf = parseDay('2023-12-29');
  const oneDay = swapCurve('ON', 'GBP', ['1D'], london, { settlementDays: 0, fixedDayCount: 'ACT_365_FIXED' });
  const market = marketOf([factor('ON.1D', 'INTEREST_RATE', [0.05], [asOf]), fixings('ON.FIX', 0.05)], [oneDay]);
  expectClose(discountFactor(market, 'ON', asOf + 4, asOf), 1 / (1 + (0.05 * 4) / 365), 1e-14);
});

test('fixings are no risk factors, and no scenario moves them', () => {
  const analysis = inPounds(position('n', 'indexedNote', { curve: 'SONIA', maturity: TODAY + 3 }));
  expect(analysis.set.factors.map(({ code }) => code)).not.toContain('SONIA.FIX');
  // The note's last coupon is fixed but for today's rate, which then discounts it too.
  const moves = scenarioMoves(analysis, { shocks: [{ kind: 'INTEREST_RATE', absolute: 0.05 }] });
  expectClose(startingFrom(analysis, moves).valuation().marketValue, analysis.valuation().marketValue, 1e-14);
});

test.each(INSTRUMENTS.filter(({ key }) => ['overnight swap', 'term swap', 'indexed note'].includes(key!)))(
  'the $key keeps what it pays as it is aged, without a jump',
  (request) => {
    const valuation = analyse([{ ...request, quantity: 1 }]).valuation();
    const carries = times(400, (days) => valuation.revaluation('FULL', days + 1).carry![0]);
    // A day earns about a rate of 7% at most, and a coupon that was lost or counted twice would be a hundred times that.
    expect(Math.max(...carries.slice(1).map((carry, i) => Math.abs(carry - carries[i])))).toBeLessThan(3e-4);
  },
);

test('a swap lives until its lagged last payment', () => {
  const lagged = (maturity: number) =>
    inPounds(position('s', 'swap', { ...SWAP.terms!.swap, maturity, paymentLagDays: 2 }));
  expect(lagged(TODAY - 1).valuation().marketValue).toBeGreaterThan(0);
  expect(lagged(TODAY - 2).warnings()).toMatchObject([{ code: 'MATURED' }]);
});

test('a swap without an index is the same on one curve and on two that are equal', () => {
  const { nodes } = MARKET.curve('UST');
  const market = marketOf(
    MARKET.factors.map((each) => ({ ...each })),
    [MARKET.curve('UST'), { ...curve('COPY', 'USD', 'PAR_SEMIANNUAL', []), nodes }],
  );
  const terms = INSTRUMENTS.find(({ key }) => key === 'swap')!.terms!.swap;
  const [one, two] = analyse(
    [position('one', 'swap', { ...terms }), position('two', 'swap', { ...terms, projectionCurve: 'COPY' })],
    market,
  ).valuation().marketValues;
  expectClose(two, one, 1e-12);
});

describe('a message names the cause', () => {
  test('of a missing fixing, or of one in percent', () => {
    const days = weekdays(400).filter((day) => day !== TODAY - 3);
    const holed = factor(
      'SONIA.FIX',
      'INTEREST_RATE',
      days.map(() => 0.05),
      days,
    );
    expect(() => inPounds(SWAP, marketWith(holed)).valuation()).toThrow('SONIA.FIX has no fixing for 2024-03-12');
    expect(() => inPounds(SWAP, marketWith(fixings('SONIA.FIX', 5))).valuation()).toThrow(/SONIA.FIX.*decimals/);
  });

  test('of two nodes that end on one day', () => {
    const nodes = [
      { tenor: '1D', riskFactor: 'SONIA.1W' },
      { tenor: '2D', riskFactor: 'SONIA.3M' },
    ];
    const market = marketWith(undefined, [{ ...SONIA, nodes }]);
    expect(() => inPounds(SWAP, market).valuation()).toThrow(
      '2D swap of the curve SONIA ends no later than that of 1D',
    );
  });

  test.each([
    [{ swaps: { ...SONIA.swaps, discountCurve: 'TERM' } }, 'in a circle: SONIA → TERM → SONIA'],
    [{ index: null }, 'needs index'],
    [{ index: { ...SONIA.index, tenor: '6M' } }, 'floatingPerYear of the swaps must be 2 for a 6M index'],
    [{ dayCount: 'THIRTY_360' as const }, 'linear in days'],
    [{ quote: 'ZERO_ANNUAL' as const }, 'swaps does not apply'],
    [{ index: { ...SONIA.index, fixingDays: 2 } }, 'fixingDays does not apply'],
    [{ index: { ...SONIA.index, calendar: 'MARS' } }, 'no calendar MARS'],
    [{ nodes: [{ tenor: '1.5M', riskFactor: 'SONIA.3M' }] }, 'No swap runs for 1.5M'],
  ])('of a curve with %j', (change, message) => {
    expect(() => new CurveObject({ ...SONIA, ...change }).check(STERLING)).toThrow(message);
  });

  test('of a frequency that is not that of the index', () => {
    const warnings = inPounds(position('n', 'indexedNote', { ...termNote, couponsPerYear: 2 })).warnings();
    expect(warningOf('UNUSUAL_INPUT', { warnings })?.message).toContain('n (couponsPerYear 2, on a 3M index)');
  });
});

test("a node as short as its index's tenor is read as a deposit, although its rate has been fixed", () => {
  const market = marketWith(undefined, [
    SONIA,
    { ...TERM, nodes: [{ tenor: '3M', riskFactor: 'SONIA.3M' }, ...TERM.nodes] },
  ]);
  const [start, end] = ['2024-03-19', '2024-06-19'].map((day) => discountFactor(market, 'TERM', parseDay(day), TODAY)!);
  expectClose(start / end, 1 + 0.0515 * 0.25, 1e-14);
});
