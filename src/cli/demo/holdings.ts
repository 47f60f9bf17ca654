// The demo firm's desks hold and trade these instruments.
import { STOCKS } from './market';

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

const overnightSwap = {
  swap: {
    curve: 'USD.OIS',
    payFixed: false,
    fixedRate: 0.037,
    start: '2024-06-17',
    maturity: '2029-06-17',
    fixedPerYear: 1,
    floatingPerYear: 1,
    fixedDayCount: 'ACT_360',
    paymentLagDays: 2,
  },
};

const euroSwap = {
  swap: {
    curve: 'EUR.GOV',
    projectionCurve: 'EUR.6M',
    payFixed: true,
    fixedRate: 0.027,
    start: '2024-02-15',
    maturity: '2034-02-15',
    fixedPerYear: 1,
    floatingPerYear: 2,
  },
};

const putOnSurface = {
  option: {
    underlying: 'INDEX',
    type: 'PUT',
    strike: 4400,
    expiry: '2026-09-18',
    multiplier: 100,
    surface: 'INDEX.SURFACE',
    curve: 'USD.OIS',
    dividendYield: 0.015,
  },
};

const oilPut = {
  option: {
    underlying: 'OIL',
    onFuture: true,
    type: 'PUT',
    strike: 65,
    expiry: '2026-03-17',
    multiplier: 1000,
    volatility: 0.35,
    volatilityOn: '2025-11-03',
    volatilityFactor: 'INDEX.VOL',
    curve: 'USD.OIS',
  },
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
      { key: 'overnight swap', quantity: 5e6, terms: overnightSwap, tags: strategy('Curve') },
      { key: 'euro swap', quantity: 3e6, terms: euroSwap, tags: strategy('Hedge') },
      {
        key: 'overnight note',
        quantity: 2e6,
        terms: { indexedNote: { curve: 'USD.OIS', maturity: '2028-10-20', margin: 0.012, spreadFactor: 'CREDIT' } },
        tags: strategy('Carry'),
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
      { key: 'index put on the surface', quantity: 4, terms: putOnSurface, tags: strategy('Hedge') },
      { key: 'oil future', quantity: 20, terms: { future: { price: 'OIL', multiplier: 1000, expiry: '2026-03-20' } } },
      { key: 'oil put', quantity: 5, terms: oilPut, tags: strategy('Hedge') },
    ],
  },
];
