// Positions and trades name their instruments by code, or bring their terms along. These functions find or store them.
import type { EntityManager } from 'typeorm';
import { Instrument } from '../../domain/instruments/instrument';
import type { RiskFactor } from '../../domain/market/risk-factor';
import type { Position } from '../../domain/portfolio';
import { isGiven } from '../../engine/checks';
import type { Catalog } from '../../engine/market/catalog';
import { findTerms, type InstrumentDirectory, type PositionRequest } from '../../engine/portfolio/positions';
import type { Terms } from '../../engine/pricing/instruments/registry';
import { findAmong, idList, insertRows } from '../database/sql';
import { INSTRUMENT_IDENTITY } from './dated-terms';
import { generatedCode } from './generated-code';
import { visibleIds } from './hierarchy';

/** The rows of these tables hold instruments. */
const HOLDING_TABLES = ['position', 'trade'];

export async function listedByCode(manager: EntityManager, codes: readonly string[]): Promise<Map<string, Instrument>> {
  const instruments = await findAmong(manager, Instrument, 'code', codes, { listed: true });
  return new Map(instruments.map((instrument) => [instrument.code, instrument]));
}

/**
 * An unlisted instrument exists only while somebody holds it, so finding one would give away a holding. A confined
 * transaction therefore finds only those that the portfolios in its scope hold.
 */
export async function unlistedByCode(manager: EntityManager, codes: readonly string[]): Promise<Instrument[]> {
  if (codes.length === 0) return [];
  const visible = await visibleIds(manager);
  const found = await findAmong(manager, Instrument, 'code', codes, { listed: false });
  if (visible === null) return found;
  const isVisiblyHeld = `"instrumentId" IN (${idList(found.map(({ id }) => id))}) AND "portfolioId" IN (${idList(visible)})`;
  const rows = await manager.query<Pick<Position, 'instrumentId'>[]>(
    HOLDING_TABLES.map((table) => `SELECT "instrumentId" FROM "${table}" WHERE ${isVisiblyHeld}`).join(' UNION '),
  );
  const held = new Set(rows.map(({ instrumentId }) => instrumentId));
  return found.filter(({ id }) => held.has(id));
}

export interface StoredDirectory extends InstrumentDirectory {
  readonly catalog: Catalog<RiskFactor>;
  /** This gives the instrument of each of the `stored` terms, which are its earliest ones. */
  readonly instruments: ReadonlyMap<Terms, Instrument>;
}

/** Returns the instruments that the positions name. A code is taken as a generated one only if nothing else has it. */
export async function directoryFor(
  manager: EntityManager,
  catalog: Catalog<RiskFactor>,
  requests: readonly PositionRequest[],
): Promise<StoredDirectory> {
  const codes = [...new Set(requests.map(({ instrument }) => instrument).filter(isGiven))];
  const stored = new Map<string, Terms>();
  const instruments = new Map<Terms, Instrument>();
  const add = (instrument: Instrument): void => {
    stored.set(instrument.code, instrument.terms);
    instruments.set(instrument.terms, instrument);
  };
  const unknownCodes = (): string[] => codes.filter((code) => !findTerms(code, { catalog, stored }));
  (await listedByCode(manager, codes)).forEach(add);
  (await unlistedByCode(manager, unknownCodes())).forEach(add);
  if (unknownCodes().length === 0) return { catalog, stored, instruments, otherCodes: [] };
  // The refusal of an unknown code suggests a similar one from among these.
  const allListed = await manager.find(Instrument, {
    select: ['code'],
    where: { listed: true },
    order: { code: 'ASC' },
  });
  return { catalog, stored, instruments, otherCodes: allListed.map(({ code }) => code) };
}

/** Stores terms as unlisted instruments, and returns their ids. */
async function saveUnlisted(manager: EntityManager, allTerms: readonly Terms[]): Promise<Map<Terms, number>> {
  const rows = allTerms.map((terms) => ({ kind: terms.kind, terms, code: generatedCode(terms), listed: false }));
  await insertRows(manager, Instrument, rows, { columns: INSTRUMENT_IDENTITY, replace: false });
  const codes = rows.map(({ code }) => code);
  const saved = await findAmong(manager, Instrument, 'code', codes, { listed: false }, ['id', 'code']);
  const idsByCode = new Map(saved.map(({ id, code }) => [code, id]));
  return new Map(
    rows.map(({ terms, code }) => {
      const id = idsByCode.get(code);
      if (id === undefined) throw new Error(`The instrument ${code} was not stored.`);
      return [terms, id];
    }),
  );
}

/** Returns the id of each position's instrument, and stores the terms that are no stored instrument's. */
export async function instrumentIdsFor(
  manager: EntityManager,
  { instruments }: StoredDirectory,
  positions: readonly { readonly terms: Terms }[],
): Promise<number[]> {
  const distinctTerms = [...new Set(positions.map(({ terms }) => terms))];
  const unlistedIds = await saveUnlisted(
    manager,
    distinctTerms.filter((terms) => !instruments.has(terms)),
  );
  return positions.map(({ terms }) => instruments.get(terms)?.id ?? unlistedIds.get(terms) ?? 0);
}

/** Deletes the unlisted instruments that no position or trade holds any longer. With `ids`, it looks only at those. */
export async function deleteUnheld(manager: EntityManager, ids?: readonly number[]): Promise<void> {
  const conditions = [
    ...(ids ? [`"id" IN (${idList(ids)})`] : []),
    ...HOLDING_TABLES.map((table) => `NOT EXISTS (SELECT 1 FROM "${table}" WHERE "instrumentId" = "instrument"."id")`),
  ];
  await manager.query(`DELETE FROM "instrument" WHERE NOT "listed" AND ${conditions.join(' AND ')}`);
}
