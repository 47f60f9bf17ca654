// Each expected value is a closed form.
import { parseDay } from '../../../src/engine/market/time/days';
import { bondDurationOf } from '../../../src/engine/portfolio/bond-duration';
import { cashFlowsOf } from '../../../src/engine/portfolio/cash-flows';
import { outcomeOf } from '../../../src/engine/stress/moves';
import { scenarioMoves } from '../../../src/engine/stress/scenario';
import type { ScenarioDefinition } from '../../../src/engine/stress/scenario-definition';
import {
  analyse,
  build,
  codesOf,
  curve,
  expectClose,
  factor,
  INSTRUMENTS,
  marketOf,
  pnlOf,
  position,
  riskOf,
  TODAY,
  total,
  valueOf,
  warningOf,
} from '../fixtures';

const named = (...keys: string[]) => INSTRUMENTS.filter(({ key }) => keys.includes(key!));

describe('a fixing', () => {
  const periodStart = parseDay('2024-02-15');
  const swap = (fixing: object) =>
    position(
      'swap',
      'swap',
      { curve: 'UST', payFixed: true, fixedRate: 0.04, maturity: parseDay('2029-02-15'), ...fixing },
      1e8,
    );
  const fixedOn = (day: number) => swap({ currentFloatingRate: 0.07, fixedOn: day });

  test('serves the period that starts within 7 days after it', () => {
    for (const lag of [2, 7]) {
      expect(valueOf(fixedOn(periodStart - lag))).toBe(valueOf(fixedOn(periodStart)));
      expect(analyse([fixedOn(periodStart - lag)]).warnings()).toEqual([]);
    }
  });

  test('that is missing, or is for another period, has a warning', () => {
    for (const unfixed of [swap({}), fixedOn(periodStart - 8)])
      expect(analyse([unfixed]).warnings()).toMatchObject([{ code: 'FIXING_MISSING', subjects: ['A/swap'] }]);
  });
});

describe('an option on a price that falls below zero', () => {
  const oilAt = (level: number) =>
    marketOf([factor('OIL', 'PRICE', [20, level], undefined, { shockType: 'ABSOLUTE' })]);
  const terms = {
    underlying: 'OIL',
    strike: 20,
    expiry: TODAY + 365,
    volatility: 0.5,
    rate: 0.05,
    dividendYield: 0.02,
  };
  const option = (type: string, exercise = 'EUROPEAN') => position(type, 'option', { ...terms, type, exercise });
  const europeanPut = 20 * Math.exp(-0.05) + 30 * Math.exp(-0.02);

  test('keeps put-call parity, and is exercised at once if it is American', () => {
    expect(valueOf(option('CALL'), oilAt(-30))).toBe(0);
    expectClose(valueOf(option('PUT'), oilAt(-30)), europeanPut);
    expectClose(valueOf(option('PUT', 'AMERICAN'), oilAt(-30)), 50);
    expectClose(
      analyse([option('PUT')], oilAt(-30))
        .valuation()
        .exposures()[0].delta,
      -Math.exp(-0.02),
    );
  });

  test('has the same value in a scenario', () => {
    const pnl = pnlOf(analyse([option('PUT')], oilAt(15)), [['OIL', -45]]);
    expectClose(pnl, europeanPut - valueOf(option('PUT'), oilAt(15)));
  });
});

test('a coupon that looks like a percentage gets its likely value', () => {
  const bond = position('note', 'bond', { curve: 'UST', couponRate: 0.875, maturity: TODAY + 2000 });
  expect(analyse([bond]).warnings()).toMatchObject([
    { code: 'UNUSUAL_INPUT', message: expect.stringContaining('0.00875') },
  ]);
});

test('a spread or a volatility that follows no factor is named', () => {
  const { subjects } = warningOf('FIXED_INPUT', riskOf(analyse(INSTRUMENTS), { historical: {} }))!;
  expect(subjects.map((key) => key.slice(2)).sort()).toEqual(['euro note', 'fx option', 'gilt']);
});

describe('a stress', () => {
  const warningsOf = (keys: string[], definition: ScenarioDefinition) => {
    const analysis = analyse(named(...keys));
    return outcomeOf(analysis.valuation(), scenarioMoves(analysis, definition)).warnings;
  };

  test('names each shock that reaches nothing', () => {
    const shocks = ['ACME', 'TOKYO'].map((riskFactor) => ({ riskFactor, relative: -0.1 }));
    expect(warningsOf(['stock'], { shocks })).toMatchObject([{ code: 'NOTHING_SHOCKED', subjects: ['TOKYO'] }]);
    expect(codesOf(warningsOf(['stock'], { replay: { from: TODAY - 7, to: TODAY - 5 } }))).toEqual(['NOTHING_SHOCKED']);
  });

  test('warns of a fixed spread only if it shocks spreads', () => {
    const codes = (kind: 'CREDIT_SPREAD' | 'INTEREST_RATE') =>
      codesOf(warningsOf(['gilt', 'credit'], { shocks: [{ kind, absolute: 0.01 }] }));
    expect([codes('CREDIT_SPREAD'), codes('INTEREST_RATE')]).toEqual([['FIXED_INPUT'], []]);
  });

  test('warns if it takes a volatility below zero', () => {
    const codes = (absolute: number) => codesOf(warningsOf(['call'], { shocks: [{ riskFactor: 'VOL', absolute }] }));
    expect([codes(-0.2), codes(-0.3)]).toEqual([[], ['NEGATIVE_VOLATILITY']]);
  });
});

test('a simulation warns if a past change takes a volatility below zero', () => {
  const market = marketOf([
    factor('A', 'PRICE', [100, 101, 100]),
    factor('VOL', 'VOLATILITY', [0.8, 0.3, 0.2], undefined, { shockType: 'ABSOLUTE' }),
  ]);
  const call = position('call', 'option', {
    underlying: 'A',
    type: 'CALL',
    strike: 100,
    expiry: TODAY + 90,
    volatilityFactor: 'VOL',
    rate: 0,
  });
  const { warnings } = riskOf(analyse([call], market), { historical: {} }, { confidence: 0.5 });
  expect(codesOf(warnings)).toEqual(['NEGATIVE_VOLATILITY']);
});

describe('a book of bonds on a flat curve of 5%', () => {
  const flat = curve('Z', 'USD', 'ZERO_ANNUAL', ['1Y', '5Y']);
  const market = marketOf(
    [factor('Z.1Y', 'INTEREST_RATE', [0.052, 0.049, 0.05]), factor('Z.5Y', 'INTEREST_RATE', [0.051, 0.048, 0.05])],
    [flat],
  );
  const bond = (maturity: string, couponRate: number, face: number) =>
    position(maturity, 'bond', { curve: 'Z', couponRate, couponsPerYear: 1, maturity: parseDay(maturity) }, face);
  const analysis = analyse([bond('2025-03-15', 0.05, 1000), bond('2026-03-15', 0.05, 1000)], market);
  const macaulay = (1100 / 1.05 + (2 * 1050) / 1.05 ** 2) / 2000;

  test('has its cash flows netted by date', () => {
    expect(cashFlowsOf(analysis.valuation())).toEqual([
      { date: TODAY + 365, currency: 'USD', amount: 1100, presentValue: expect.closeTo(1100 / 1.05, 9) },
      { date: TODAY + 730, currency: 'USD', amount: 1050, presentValue: expect.closeTo(1050 / 1.05 ** 2, 9) },
    ]);
  });

  test('has an average duration, unless a bond is short', () => {
    expect(bondDurationOf(analysis.valuation())).toEqual({
      macaulay: expect.closeTo(macaulay, 8),
      modified: expect.closeTo(macaulay / 1.05, 8),
      maturity: expect.closeTo(1.5, 8),
    });
    expect(
      bondDurationOf(analyse([bond('2025-03-15', 0.05, 2), bond('2026-03-15', 0.05, -1)], market).valuation()),
    ).toBeNull();
  });

  test('is mapped at its modified duration', () => {
    const { mappedValues } = build(analysis, { deltaNormal: { rateMapping: { method: 'MODIFIED_DURATION' } } });
    expectClose(mappedValues![1].presentValue, (2000 * (macaulay / 1.05 - 1)) / 4, 1e-6);
  });

  test.each(['CASH_FLOW', 'DURATION'] as const)('warns under %s of tenors that do not span its flows', (method) => {
    const warningOn = (tenors: string[]) =>
      warningOf('UNUSUAL_INPUT', riskOf(analysis, { deltaNormal: { rateMapping: { method, tenors } } }));
    expect(warningOn(['1Y', '2Y'])).toBeUndefined();
    expect(warningOn(['5Y'])?.message).toContain(`Z (to ${Math.round(500 / macaulay)}%)`);
  });

  test('is mapped onto a tenor that is no node, whose changes are interpolated', () => {
    const mappedOnto = (method: 'CASH_FLOW' | 'PARALLEL_SHIFT') =>
      build(analysis, { deltaNormal: { rateMapping: { method, tenors: ['2Y'] } } });
    // The two changes of the 2Y rate are −0.003 and 0.00125.
    const rateVolatility = 0.00425 / Math.SQRT2;
    expect(mappedOnto('CASH_FLOW').mappedValues).toEqual([
      { curve: 'Z', tenor: '2Y', presentValue: expect.closeTo(2000, 8) },
    ]);
    expectClose(mappedOnto('CASH_FLOW').distribution.summary().volatility, ((2000 * 2) / 1.05) * rateVolatility, 1e-8);
    expectClose(
      mappedOnto('PARALLEL_SHIFT').distribution.summary().volatility,
      ((2000 * macaulay) / 1.05) * rateVolatility,
      1e-8,
    );
  });
});

test('the present values of the cash flows add up to the market value', () => {
  const valuation = analyse(named('bond', 'credit', 'gilt', 'note', 'swap', 'forward')).valuation();
  expectClose(total(cashFlowsOf(valuation).map(({ presentValue }) => presentValue)), valuation.marketValue);
});
