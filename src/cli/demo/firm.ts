import { STOCKS } from './market';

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

const indexOption = (type: string, strike: number, expiry: string): object => ({
  option: {
    underlying: 'INDEX',
    type,
    strike,
    expiry,
    multiplier: 100,
    volatilityFactor: 'INDEX.VOL',
    curve: 'USD.GOV',
    dividendYield: 0.015,
  },
});

export const INSTRUMENTS = [
  {
    code: 'NOTE-2030',
    name: 'Government 4% 2030 (simulated)',
    terms: { bond: { curve: 'USD.GOV', couponRate: 0.04, maturity: '2030-11-15' } },
  },
  {
    code: 'BOND-2050',
    name: 'Government 4.5% 2050 (simulated)',
    terms: { bond: { curve: 'USD.GOV', couponRate: 0.045, maturity: '2050-08-15' } },
  },
  {
    code: 'EURO-2034',
    name: 'Euro government 2.5% 2034 (simulated)',
    terms: { bond: { curve: 'EUR.GOV', couponRate: 0.025, couponsPerYear: 1, maturity: '2034-02-15' } },
  },
  {
    code: 'CORP-2032',
    name: 'Corporate 5.5% 2032 (simulated)',
    terms: {
      bond: {
        curve: 'USD.GOV',
        couponRate: 0.055,
        maturity: '2032-06-01',
        dayCount: 'THIRTY_360',
        spreadFactor: 'CREDIT',
      },
    },
  },
  { code: 'INDEX-PUT', name: 'Index put at 4500 (simulated)', terms: indexOption('PUT', 4500, '2026-06-19') },
  { code: 'INDEX-CALL', name: 'Index call at 5400 (simulated)', terms: indexOption('CALL', 5400, '2026-09-18') },
];

const strategy = (value: string): object[] => [{ name: 'strategy', value }];

/** Returns positions in the dollar stocks, or else in all the others. The quantities follow the order of `STOCKS`. */
function stocks(isDomestic: boolean, quantities: readonly number[]): object[] {
  const chosen = STOCKS.filter(({ currency }) => (currency === 'USD') === isDomestic);
  return chosen.map(({ code, sector }, i) => ({
    instrument: code,
    quantity: quantities[i],
    tags: [{ name: 'sector', value: sector }],
  }));
}

const indexHedge = {
  key: 'index hedge',
  quantity: -20,
  terms: { future: { price: 'INDEX', multiplier: 50 } },
  tags: strategy('Hedge'),
};

/** The simulated prices are in today's shares already. */
export const SPLIT = { riskFactor: 'BIRCH', exDate: '2025-06-09', ratio: 4, pricesAdjusted: true };

/** The US desk spends all its cash on these. */
export const PURCHASES = {
  portfolio: 'equities-us',
  date: '2025-12-15',
  trades: [
    { reference: 'US-1001', instrument: 'ALDER', quantity: 60_000, price: 37.75 },
    { reference: 'US-1002', instrument: 'BIRCH', quantity: 20_000, price: 50.75 },
  ],
};

/** Holdings without a date are in force from the start. */
export const HOLDINGS = [
  {
    portfolio: 'equities-us',
    date: '2019-01-01',
    // The 15,000 shares of BIRCH are those from before its split.
    positions: [
      ...stocks(true, [90_000, 15_000, 50_000, -25_000, 40_000, 30_000]),
      indexHedge,
      { instrument: 'USD', quantity: 3_280_000 },
    ],
  },
  { portfolio: 'equities-europe', positions: stocks(false, [20_000, 15_000, 12_000, 8000]) },
  {
    portfolio: 'rates',
    positions: [
      { instrument: 'NOTE-2030', quantity: 30e6, tags: strategy('Curve') },
      { instrument: 'BOND-2050', quantity: -4e6, tags: strategy('Curve') },
      { instrument: 'EURO-2034', quantity: 8e6, tags: strategy('Carry') },
      { instrument: 'CORP-2032', quantity: 15e6, tags: strategy('Carry') },
      {
        key: 'floater',
        quantity: 10e6,
        terms: {
          floatingRateNote: {
            curve: 'USD.GOV',
            maturity: '2029-03-15',
            currentRate: 0.041,
            fixedOn: '2025-12-15',
            margin: 0.005,
          },
        },
        tags: strategy('Carry'),
      },
      {
        key: 'payer swap',
        quantity: 12e6,
        terms: {
          swap: {
            curve: 'USD.GOV',
            payFixed: true,
            fixedRate: 0.04,
            maturity: '2032-06-15',
            currentFloatingRate: 0.036,
            fixedOn: '2025-12-15',
          },
        },
        tags: strategy('Hedge'),
      },
    ],
  },
  {
    portfolio: 'fx',
    positions: [
      { instrument: 'GBP', quantity: 4e6 },
      {
        key: 'euro forward',
        quantity: -12e6,
        terms: { fxForward: { buyCurve: 'EUR.GOV', sellCurve: 'USD.GOV', rate: 1.11, maturity: '2026-06-30' } },
        tags: strategy('Hedge'),
      },
      {
        key: 'euro call',
        quantity: 5e6,
        terms: {
          option: {
            underlying: 'EURUSD',
            type: 'CALL',
            strike: 1.12,
            expiry: '2026-09-30',
            volatilityFactor: 'EURUSD.VOL',
            curve: 'USD.GOV',
            foreignCurve: 'EUR.GOV',
          },
        },
      },
    ],
  },
  {
    portfolio: 'options',
    positions: [
      { instrument: 'INDEX-PUT', quantity: -60, tags: strategy('Short volatility') },
      { instrument: 'INDEX-CALL', quantity: -25, tags: strategy('Short volatility') },
      {
        key: 'ALDER put',
        quantity: 400,
        terms: {
          option: {
            underlying: 'ALDER',
            type: 'PUT',
            exercise: 'AMERICAN',
            strike: 38,
            expiry: '2026-12-18',
            multiplier: 100,
            volatility: 0.3,
            volatilityFactor: 'INDEX.VOL',
            rate: 0.035,
          },
        },
        tags: strategy('Hedge'),
      },
      { key: 'oil future', quantity: 20, terms: { future: { price: 'OIL', multiplier: 1000 } } },
    ],
  },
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
  { portfolio: 'options', code: 'var', measure: 'VALUE_AT_RISK', model: { monteCarlo: {} }, maximum: 250_000 },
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
