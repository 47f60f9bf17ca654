// The demo firm has these portfolios, and is overseen with these scenarios, limits and model.
const desk = (code: string, name: string, currency: string, parent: string = 'firm'): object => ({
  code,
  name: `${name} (simulated)`,
  currency,
  parent,
});

export const PORTFOLIOS = [
  { code: 'firm', name: 'Demo firm (simulated)', currency: 'USD' },
  desk('equities', 'Equities', 'USD'),
  desk('equities-us', 'US equities', 'USD', 'equities'),
  desk('equities-europe', 'European equities', 'EUR', 'equities'),
  desk('rates', 'Rates', 'USD'),
  desk('fx', 'Foreign exchange', 'USD'),
  desk('options', 'Options', 'USD'),
];

export const SCENARIOS = [
  {
    code: 'crash',
    name: 'The simulated crash of 2020',
    definition: { replay: { from: '2020-02-19', to: '2020-03-23' } },
  },
  {
    code: 'rates-up',
    name: 'All rates up 100 basis points',
    definition: { shocks: [{ kind: 'INTEREST_RATE', absolute: 0.01 }] },
  },
  {
    code: 'strong-dollar',
    name: 'Other currencies down 10%',
    definition: { shocks: [{ kind: 'FX_RATE', relative: -0.1 }] },
  },
  {
    code: 'index-down',
    name: 'The index down 15%, and the rest as expected',
    definition: { shocks: [{ riskFactor: 'INDEX', relative: -0.15 }], propagate: {} },
  },
];

/** The purchases of 15 December take the US desk over its VaR limit. */
export const LIMITS = [
  { portfolio: 'firm', code: 'var', measure: 'VALUE_AT_RISK', maximum: 1_100_000 },
  { portfolio: 'firm', code: 'crash', measure: 'STRESS_LOSS', scenario: 'crash', maximum: 10_000_000 },
  { portfolio: 'equities', code: 'gross', measure: 'GROSS_MARKET_VALUE', maximum: 40_000_000 },
  { portfolio: 'equities-us', code: 'var', measure: 'VALUE_AT_RISK', maximum: 350_000 },
  { portfolio: 'rates', code: 'es', measure: 'EXPECTED_SHORTFALL', confidence: 0.975, maximum: 300_000 },
  { portfolio: 'options', code: 'var', measure: 'VALUE_AT_RISK', model: { monteCarlo: {} }, maximum: 230_000 },
];

/** The breach that follows is signed off after the report of this day. */
export const SIGN_OFF = {
  after: '2025-12-17',
  comment: 'The desk will sell down its technology stocks in the new year (simulated).',
  until: '2026-01-09',
};

export const OFFICIAL_MODEL = {
  portfolio: 'firm',
  from: '2025-10-01',
  stressedPeriod: { from: '2019-12-31', to: '2020-12-31' },
  comment: 'Historical simulation over 500 days, with the crash of 2020 as its stress (simulated).',
};
