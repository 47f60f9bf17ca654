// Each book is random, and its stated figures are its quantities times the made-up prices below.
import fc from 'fast-check';
import { UnitPrices } from '../../src/engine/books/unit-prices';
import { unlessRefused } from '../../src/engine/errors';
import { Market } from '../../src/engine/market/market';
import { resolvePositions } from '../../src/engine/portfolio/positions';
import { readPositionsFile } from '../../src/files/holdings/positions-file';
import { reconcile } from '../../src/files/reconciliation/reconcile';
import { positionsFor } from '../../src/files/reconciliation/requests';
import { lines } from './reading';

const DAY = 19_797;
const DOLLARS_FOR_ONE = { USD: 1, EUR: 1.25, JPY: 0.008 };
const STOCKS = [
  { code: 'ALDER', currency: 'USD', price: 80 },
  { code: 'BIRCH', currency: 'EUR', price: 16 },
  { code: 'CEDAR', currency: 'JPY', price: 2500 },
] as const;

const factor = (code: string, currency: string, baseCurrency: string | null, level: number) => ({
  code,
  kind: baseCurrency ? ('FX_RATE' as const) : ('PRICE' as const),
  currency,
  baseCurrency,
  shockType: 'RELATIVE' as const,
  proxy: null,
  days: Int32Array.of(DAY),
  values: Float64Array.of(level),
});
const market = new Market(
  [
    ...STOCKS.map(({ code, currency, price }) => factor(code, currency, null, price)),
    factor('EURUSD', 'USD', 'EUR', DOLLARS_FOR_ONE.EUR),
    factor('JPYUSD', 'USD', 'JPY', DOLLARS_FOR_ONE.JPY),
  ],
  [],
  DAY,
);

const quantities = fc
  .tuple(fc.integer({ min: 10, max: 1e6 }), fc.constantFrom(1, -1))
  .map(([size, sign]) => size * sign);
const books = fc.array(fc.record({ stock: fc.constantFrom(...STOCKS), quantity: quantities }), { minLength: 1 });
type Book = typeof books extends fc.Arbitrary<infer Rows> ? Rows : never;

/** The first row's stated value is multiplied by `error`. */
function reconciled(book: Book, isInDollars: boolean, error = 1) {
  const rows = book.map(({ stock: { code, currency, price }, quantity }, i) => {
    const value = quantity * price * (isInDollars ? DOLLARS_FOR_ONE[currency] : 1) * (i === 0 ? error : 1);
    return `K${i},${code},${quantity},${price},${value.toFixed(2)}`;
  });
  const file = readPositionsFile({ name: 'book.csv', text: lines('Key,Symbol,Quantity,Price,Value', ...rows) }, {});
  const directory = { catalog: market, stored: new Map() };
  const { requests } = positionsFor(file, () => 'USD', directory);
  const instruments = resolvePositions(requests, directory).map(({ terms }) => terms);
  return reconcile(file, requests, instruments, new UnitPrices(market, null), () => 'USD');
}

test('a right book keeps its quantities and has no warning, whichever currency its values are in', () => {
  const property = fc.property(books, fc.boolean(), (book, isInDollars) => {
    const { positions, warnings } = reconciled(book, isInDollars);
    expect(warnings).toEqual([]);
    expect(positions).toMatchObject(
      book.map(({ stock, quantity }) => {
        const value = expect.closeTo(quantity * stock.price * DOLLARS_FOR_ONE[stock.currency], 1);
        return { quantity, statedValue: value, marketValue: value };
      }),
    );
  });
  fc.assert(property, { seed: 1 });
});

test('a wrong value is refused or named', () => {
  const errors = fc.constantFrom(0.01, 0.1, 0.5, 0.92, 1.09, 2, 10, 100, 1000);
  const property = fc.property(books, fc.boolean(), errors, (book, isInDollars, error) => {
    const result = unlessRefused(() => reconciled(book, isInDollars, error));
    expect(result?.warnings.flatMap(({ subjects }) => subjects) ?? ['K0']).toContain('K0');
  });
  fc.assert(property, { seed: 1 });
});
