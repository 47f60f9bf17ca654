// Saving a split changes no quantity or term in the store. Those are restated in today's shares whenever they are read.
import type { EntityManager } from 'typeorm';
import { Split } from '../../domain/books/split';
import { Instrument } from '../../domain/instruments/instrument';
import type { RiskFactor } from '../../domain/market/risk-factor';
import { Scenario } from '../../domain/scenario';
import { countsSharesOf } from '../../engine/books/dated-terms';
import { jumpAtSplitWarnings, repeatedSplitWarnings } from '../../engine/books/split-warnings';
import { checkSplit, dividedBySplit, multipliedBySplit, type ShareSplit } from '../../engine/books/splits';
import { isGiven } from '../../engine/checks';
import { blaming } from '../../engine/errors';
import type { Series } from '../../engine/market/factor';
import type { Day } from '../../engine/market/time/days';
import { UNDATED } from '../../engine/portfolio/holdings-history';
import { pricerOf } from '../../engine/pricing/instruments/registry';
import { warnOfFindings, type Finding, type Warning } from '../../engine/warnings';
import { idList, insertRows } from '../database/sql';
import { loadCatalog } from '../market/catalog';
import { loadSeries, saveSeries } from '../market/series';
import { loadSplits } from '../market/splits';
import { repriceTrades } from './booking';
import { termsHistories } from './dated-terms';

export interface SplitChange extends ShareSplit {
  readonly pricesAdjusted: boolean;
}

export interface SavedSplit {
  readonly riskFactor: string;
  readonly warnings: readonly Warning[];
}

/** These are the instruments that a split of one factor bears on, on any date. */
interface Affected {
  /** A split multiplies a quantity of these. */
  readonly heldOutright: Instrument[];
  /** A split changes the terms of these. */
  readonly countingShares: Instrument[];
}

async function instrumentsOn(manager: EntityManager, factor: string): Promise<Affected> {
  const instruments = await manager.find(Instrument, { order: { code: 'ASC' } });
  const histories = await termsHistories(manager, instruments);
  return {
    heldOutright: instruments.filter((_, i) =>
      histories[i].some(({ terms }) => pricerOf(terms).outrightPrice?.(terms) === factor),
    ),
    countingShares: instruments.filter((_, i) => histories[i].some(({ terms }) => countsSharesOf(factor, terms))),
  };
}

async function undatedHolders(manager: EntityManager, { heldOutright, countingShares }: Affected): Promise<string[]> {
  const ids = (instruments: readonly Instrument[]): string => idList(instruments.map(({ id }) => id));
  const rows = await manager.query<{ code: string }[]>(
    `SELECT DISTINCT "portfolio"."code" FROM "position"
       JOIN "holding_set" ON "holding_set"."id" = "holdingSetId" JOIN "portfolio" ON "portfolio"."id" = "position"."portfolioId"
       WHERE "since" = ${UNDATED} AND "instrumentId" IN (${ids([...heldOutright, ...countingShares.filter(({ listed }) => !listed)])})
         AND ("quantity" IS NOT NULL OR "instrumentId" NOT IN (${ids(heldOutright)}))
       ORDER BY "portfolio"."code"`,
  );
  return rows.map(({ code }) => code);
}

async function undatedSharesWarnings(manager: EntityManager, factor: string, affected: Affected): Promise<Warning[]> {
  const named = (noun: string, codes: readonly string[]): Finding[] =>
    codes.map((code) => ({ subject: code, text: `${noun} ${code}` }));
  const instruments = affected.countingShares.filter(
    ({ listed, termsFrom, terms }) => listed && termsFrom === null && countsSharesOf(factor, terms),
  );
  const scenarios = (await manager.find(Scenario, { order: { code: 'ASC' } })).filter(({ definition }) =>
    definition.shocks?.some(({ riskFactor, absolute }) => riskFactor === factor && isGiven(absolute)),
  );
  return warnOfFindings(
    'UNDATED_SHARES',
    `These count shares of ${factor} and have no date, so they are taken to be in today's shares, and the split leaves them alone`,
    [
      ...named('the holdings of', await undatedHolders(manager, affected)),
      ...named(
        'the instrument',
        instruments.map(({ code }) => code),
      ),
      ...named(
        'the scenario',
        scenarios.map(({ code }) => code),
      ),
    ],
    'If they are in the old shares, save them again in the new ones.',
  );
}

/** Returns the prices as they would be had the split never been saved. */
const without = (prices: Series, split: Split | null): Series =>
  split && !split.pricesAdjusted ? multipliedBySplit(prices, split) : prices;

async function factorCalled(manager: EntityManager, code: string): Promise<RiskFactor> {
  const catalog = await loadCatalog(manager);
  return blaming('riskFactor', () => catalog.factor(code));
}

/** A split that is saved again is undone first, so its prices are never divided twice. */
export async function saveSplit(manager: EntityManager, change: SplitChange): Promise<SavedSplit> {
  const { riskFactor, exDate, ratio, pricesAdjusted } = change;
  const factor = await factorCalled(manager, riskFactor);
  checkSplit(change, factor, factor.latestDay);
  const earlier = await manager.findOneBy(Split, { riskFactor, exDate });
  const [stored] = await loadSeries(manager, [factor.id]);
  const affected = await instrumentsOn(manager, riskFactor);
  let prices = stored;
  if (earlier?.ratio !== ratio || earlier.pricesAdjusted !== pricesAdjusted) {
    prices = pricesAdjusted ? without(stored, earlier) : dividedBySplit(without(stored, earlier), change);
    await saveSeries(manager, [{ factor, stored, merged: prices }]);
    await insertRows(manager, Split, [{ riskFactor, exDate, ratio, pricesAdjusted }], {
      columns: ['riskFactor', 'exDate'],
      replace: true,
    });
    await repriceTrades(manager, affected.countingShares, exDate);
  }
  return {
    riskFactor,
    warnings: [
      ...jumpAtSplitWarnings(prices, change),
      ...repeatedSplitWarnings(change, await loadSplits(manager)),
      ...(await undatedSharesWarnings(manager, riskFactor, affected)),
    ],
  };
}

/** Returns whether there was such a split. */
export async function deleteSplit(manager: EntityManager, riskFactor: string, exDate: Day): Promise<boolean> {
  const factor = await factorCalled(manager, riskFactor);
  const split = await manager.findOneBy(Split, { riskFactor, exDate });
  if (!split) return false;
  const [stored] = await loadSeries(manager, [factor.id]);
  await saveSeries(manager, [{ factor, stored, merged: without(stored, split) }]);
  await manager.delete(Split, { id: split.id });
  await repriceTrades(manager, (await instrumentsOn(manager, riskFactor)).countingShares, exDate);
  return true;
}
