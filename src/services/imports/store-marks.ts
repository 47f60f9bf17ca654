// These functions check and store marks, whether they arrive as GraphQL inputs or in a file.
import { setImmediate } from 'node:timers/promises';
import { mapRows } from '../../engine/bad-rows';
import {
  inSharesOf,
  priceInTodaysShares,
  termsOn,
  type DatedTerms,
  type TermsHistory,
} from '../../engine/books/dated-terms';
import { MarkReview } from '../../engine/books/review-marks';
import { badInput, concerning } from '../../engine/errors';
import { formatDay } from '../../engine/market/time/days';
import { getOrAdd, groupBy } from '../../engine/memo';
import { LATEST } from '../../engine/portfolio/holdings-history';
import { pricerOf, type Terms } from '../../engine/pricing/instruments/registry';
import { checkMark } from '../../engine/pricing/marks';
import { warnOfFindings, type Warning } from '../../engine/warnings';
import type { MarketFile } from '../../files/market/market-file';
import { marksIn } from '../../files/market/marks-file';
import type { Transaction } from '../../store/database/transaction';
import { loadCatalog } from '../../store/market/catalog';
import { loadMarket } from '../../store/market/loaded-market';
import { historiesByCode, mergeMarks, noSuchInstrument, type MarkRow } from '../../store/market/marks';
import { loadSplits } from '../../store/market/splits';
import type { ImportReport } from './import-report';

/** Returns the terms through time of the instrument with a code, and refuses a code that no instrument has. */
type HistoryOf = (code: string) => TermsHistory;

async function loadHistories(transaction: Transaction, codes: readonly string[]): Promise<HistoryOf> {
  const byCode = await transaction.run(historiesByCode, codes);
  return (code) => {
    const history = byCode.get(code);
    if (!history) throw noSuchInstrument(code);
    return history;
  };
}

function checkRow({ instrument, date, price }: MarkRow, historyOf: HistoryOf): void {
  const [{ terms }] = historyOf(instrument);
  concerning(
    () => `${instrument} on ${formatDay(date)}`,
    () => checkMark(terms, price, 'instrument'),
  );
}

async function reviewed(transaction: Transaction, marks: readonly MarkRow[], historyOf: HistoryOf): Promise<Warning[]> {
  const splits = await transaction.run(loadSplits);
  const restatedTerms = new Map<DatedTerms, Terms>();
  const restated = marks.map(({ instrument, date, price }) => {
    const dated = termsOn(historyOf(instrument), date);
    const terms = getOrAdd(restatedTerms, dated, () => inSharesOf(null, dated, splits));
    return { instrument, date, terms, price: priceInTodaysShares(terms, price, date, splits) };
  });
  const instruments = [...restatedTerms.values()];
  const market = await transaction.run(loadMarket, await transaction.run(loadCatalog), { instruments, day: LATEST });
  const review = new MarkReview(market, instruments);
  for (const ofDay of groupBy(restated, ({ date }) => date).values()) {
    review.addDay(ofDay);
    // Other requests get their turn between the days of a long history.
    await setImmediate();
  }
  return review.warnings();
}

async function store(transaction: Transaction, marks: readonly MarkRow[], historyOf: HistoryOf): Promise<ImportReport> {
  const replacing = await transaction.run(mergeMarks, marks);
  const overwritten = [...groupBy(replacing, ({ instrument }) => instrument)].map(([subject, rows]) => ({
    subject,
    text: `${subject} (${rows.length} from ${formatDay(rows.reduce((day, { date }) => Math.min(day, date), LATEST))})`,
  }));
  return {
    codes: [...new Set(marks.map(({ instrument }) => instrument))],
    count: marks.length,
    warnings: [
      ...(await reviewed(transaction, marks, historyOf)),
      ...warnOfFindings('VALUE_OVERWRITTEN', 'Stored marks were replaced', overwritten),
    ],
  };
}

/** A mark may be repeated only with the same price. */
export async function storeMarks(transaction: Transaction, marks: readonly MarkRow[]): Promise<ImportReport> {
  const historyOf = await loadHistories(
    transaction,
    marks.map(({ instrument }) => instrument),
  );
  const distinct = new Map<string, MarkRow>();
  mapRows('marks', marks, (mark) => {
    const { instrument, date, price } = mark;
    checkRow(mark, historyOf);
    const first = getOrAdd(distinct, `${date} ${instrument}`, () => mark);
    if (first.price !== price)
      throw badInput(
        `${instrument} has two marks on ${formatDay(date)}: ${first.price} and ${price}. Keep one.`,
        'date',
      );
  });
  return store(transaction, [...distinct.values()], historyOf);
}

export async function storeMarksFile(transaction: Transaction, file: MarketFile): Promise<ImportReport> {
  const catalog = await transaction.run(loadCatalog);
  const historyOf = await loadHistories(
    transaction,
    file.series.map(({ code }) => code),
  );
  const bySeries = mapRows('series', file.series, (series) => {
    const [{ terms }] = historyOf(series.code);
    const [currency] = pricerOf(terms).currencies(terms, catalog);
    const marks = marksIn(series, currency, pricerOf(terms).isQuotedInPercent ?? false);
    for (const mark of marks) checkRow(mark, historyOf);
    return marks;
  });
  const report = await store(transaction, bySeries.flat(), historyOf);
  return { ...report, columns: file.columns, warnings: [...file.warnings, ...report.warnings] };
}
