import { CurveObject } from '../../../src/engine/market/objects/curve';
import { PRICERS_BY_FIELD, type TermsField } from '../../../src/engine/pricing/instruments/registry';
import { analyse, codesOf, curve, INSTRUMENTS, MARKET, position, TODAY } from '../fixtures';

// The tests of Greeks, theta and revaluation run over INSTRUMENTS, so a kind that is missing there would escape them.
// A kind that is priced elsewhere has none of those, and test/official tries it.
const PRICED_HERE = [...PRICERS_BY_FIELD].flatMap(([field, pricer]) => (pricer.suppliedUnder ? [] : field));

test.each(PRICED_HERE)('the kind %s has an example among the INSTRUMENTS of the fixtures', (field) => {
  expect(INSTRUMENTS.flatMap(({ terms }) => Object.keys(terms ?? {}))).toContain(field);
});

test.each([
  ['call', { strike: -1 }, /strike/],
  ['call', { volatility: 20 }, /volatility.*write 0.2/],
  ['call', { volatilityFactor: null }, /volatility/],
  ['call', { volatilityFactor: 'ACME' }, /volatilityFactor/],
  ['call', { rate: 0.03 }, /rate or curve/],
  ['call', { curve: 'EUR' }, /curve must be in USD/],
  ['call', { foreignCurve: 'EUR' }, /foreignCurve/],
  ['call', { underlying: 'SPREAD' }, /underlying/],
  ['fx option', { foreignCurve: 'EUR' }, /foreignCurve must be in GBP/],
  ['bond', { couponRate: 5 }, /couponRate.*write 0.05/],
  ['bond', { couponsPerYear: 5 }, /couponsPerYear/],
  ['bond', { couponsPerYear: 0 }, /couponsPerYear/],
  ['bond', { issueDate: TODAY + 9000 }, /issueDate/],
  ['bond', { spread: 150 }, /spread/],
  ['bond', { spreadFactor: 'ACME' }, /spreadFactor/],
  ['note', { currentRate: 4 }, /currentRate/],
  ['swap', { start: TODAY + 9000 }, /start/],
  ['swap', { fixedOn: TODAY, currentFloatingRate: null }, /fixedOn/],
  ['swap', { paymentLagDays: 2 }, /needs a calendar/],
  ['swap', { calendar: 'MARS' }, /no calendar MARS/],
  ['swap', { projectionCurve: 'EUR' }, /projectionCurve must be in USD/],
  ['overnight swap', { currentFloatingRate: 0.04 }, /currentFloatingRate does not apply.*SOFR.FIX/],
  ['overnight swap', { floatingDayCount: 'THIRTY_360' }, /floatingDayCount does not apply.*ACT_360/],
  ['overnight swap', { paymentLagDays: -1 }, /paymentLagDays/],
  ['overnight swap', { start: TODAY + 1, maturity: TODAY + 2 }, /both roll to 2024-03-18/],
  ['indexed note', { curve: 'UST' }, /UST has no index/],
  ['smile put', { volatilityFactor: 'VOL' }, /volatilityFactor or surface, not/],
  ['smile put', { volatilityOn: TODAY }, /volatilityOn does not apply without volatility\./],
  ['fx option', { volatilityOn: TODAY }, /volatilityOn does not apply without volatilityFactor/],
  ['option on a future', { dividendYield: 0.01 }, /dividendYield does not apply/],
  ['forward', { sellCurve: 'EUR' }, /sellCurve/],
  ['forward', { rate: 0 }, /rate/],
  ['future', { multiplier: 0 }, /multiplier/],
  ['stock', { price: 'VOL' }, /price/],
])('the %s with %j is refused, naming the field', (key, change, message) => {
  const [[field, terms]] = Object.entries(INSTRUMENTS.find((request) => request.key === key)!.terms!);
  expect(() => analyse([position('x', field as TermsField, { ...terms, ...change })])).toThrow(message);
});

test('a curve is refused with a repeated tenor, or a price for a rate', () => {
  const withNode = (tenor: string, riskFactor: string) => {
    const base = curve('UST', 'USD', 'ZERO_ANNUAL', ['1Y']);
    return () => new CurveObject({ ...base, nodes: [...base.nodes, { tenor, riskFactor }] }).check(MARKET);
  };
  expect(withNode('12M', 'UST.2Y')).toThrow(/12M repeats 1Y/);
  expect(withNode('2Y', 'ACME')).toThrow(/INTEREST_RATE/);
});

test('what has matured is worth nothing, with a warning', () => {
  const analysis = analyse([position('b', 'bond', { curve: 'UST', couponRate: 0.05, maturity: TODAY })]);
  expect([analysis.valuation().marketValue, codesOf(analysis.warnings())]).toEqual([0, ['MATURED']]);
});
