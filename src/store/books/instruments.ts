import { IsNull, Not, type EntityManager } from 'typeorm';
import { Instrument } from '../../domain/instruments/instrument';
import { Position } from '../../domain/portfolio';
import { atField, BadRows } from '../../engine/bad-rows';
import { checkName, isGiven, labelled, repeatCheck, type Maybe } from '../../engine/checks';
import { concerning, conflict } from '../../engine/errors';
import type { Catalog } from '../../engine/market/catalog';
import { findTerms, type InstrumentDirectory, type PositionRequest } from '../../engine/portfolio/positions';
import { pricerOf, type Terms, type TermsChoice } from '../../engine/pricing/instruments/registry';
import { checkTerms, chosenTerms } from '../../engine/pricing/terms';
import { pageByCode, type Page, type SearchRequest } from '../database/pages';
import { findAmong, idList, insertRows, updatedName } from '../database/sql';
import { storedLookAlikeCheck } from '../database/text-matching';
import { loadCatalog } from '../market/catalog';
import { describeHolder } from '../market/dependants';
import { generatedCode } from './generated-code';
import { visibleIds } from './hierarchy';

export interface InstrumentChange {
  readonly code: string;
  readonly name?: Maybe<string>;
  readonly terms: TermsChoice;
}

/** These columns identify an instrument, so a listed one and an unlisted one may have the same code. */
const IDENTITY = ['listed', 'code'];

async function listedByCode(manager: EntityManager, codes: readonly string[]): Promise<Map<string, Instrument>> {
  const instruments = await findAmong(manager, Instrument, 'code', codes, { listed: true });
  return new Map(instruments.map((instrument) => [instrument.code, instrument]));
}

async function checkNotHeldByAmount(manager: EntityManager, { id, code }: Instrument, newKind: string): Promise<void> {
  if (await manager.existsBy(Position, { instrumentId: id, amount: Not(IsNull()) }))
    throw conflict(
      `${code} is held by amount, which does not apply to a ${newKind}. Give those positions a quantity first.`,
      'terms',
    );
}

export async function saveInstruments(
  manager: EntityManager,
  changes: readonly InstrumentChange[],
): Promise<Instrument[]> {
  const codes = changes.map(({ code }) => code);
  const catalog = await loadCatalog(manager);
  const stored = await listedByCode(manager, codes);
  const checkLook = await storedLookAlikeCheck(manager, Instrument, codes, { listed: true });
  const checkNew = repeatCheck(labelled('inputs', 'the instruments'));
  const badRows = new BadRows('inputs');
  const rows: Pick<Instrument, 'kind' | 'terms' | 'code' | 'name' | 'listed'>[] = [];
  for (const [i, { code, name, terms: choice }] of changes.entries()) {
    try {
      checkName('code', code);
      atField('code', () => checkNew(code));
      checkLook(code);
      const old = stored.get(code);
      const row = concerning(`Instrument ${code}`, () => {
        const terms = chosenTerms(choice);
        checkTerms(terms, catalog);
        return { kind: terms.kind, terms, code, name: updatedName(name, old?.name), listed: true };
      });
      if (old && old.kind !== row.kind && pricerOf(row).unfunded) await checkNotHeldByAmount(manager, old, row.kind);
      rows.push(row);
    } catch (error) {
      badRows.add(i, error);
    }
  }
  badRows.throwIfAny();
  await insertRows(manager, Instrument, rows, { columns: IDENTITY, replace: true });
  const saved = await listedByCode(manager, codes);
  return codes.map((code) => saved.get(code)).filter(isGiven);
}

export async function deleteInstrument(manager: EntityManager, code: string): Promise<boolean> {
  const instrument = await manager.findOneBy(Instrument, { code, listed: true });
  if (!instrument) return false;
  const holder = await describeHolder(manager, instrument.id);
  if (holder) throw conflict(`${code} is held by ${holder}. Remove that first.`);
  await manager.delete(Instrument, { id: instrument.id });
  return true;
}

/**
 * An unlisted instrument exists only while somebody holds it, so finding one would give away a holding. A confined
 * transaction therefore finds only those that the portfolios in its scope hold.
 */
async function unlistedByCode(manager: EntityManager, codes: readonly string[]): Promise<Instrument[]> {
  if (codes.length === 0) return [];
  const visible = await visibleIds(manager);
  const found = await findAmong(manager, Instrument, 'code', codes, { listed: false });
  if (visible === null) return found;
  const rows = await manager.query<Pick<Position, 'instrumentId'>[]>(
    `SELECT DISTINCT "instrumentId" FROM "position" WHERE "instrumentId" IN (${idList(found.map(({ id }) => id))}) AND "portfolioId" IN (${idList(visible)})`,
  );
  const held = new Set(rows.map(({ instrumentId }) => instrumentId));
  return found.filter(({ id }) => held.has(id));
}

/** Returns the listed instrument with this code, or else the unlisted one whose generated code it is. */
export async function findInstrument(manager: EntityManager, code: string): Promise<Instrument | undefined> {
  return (await listedByCode(manager, [code])).get(code) ?? (await unlistedByCode(manager, [code])).at(0);
}

export function pageOfInstruments(manager: EntityManager, request: SearchRequest): Promise<Page<Instrument>> {
  return pageByCode(manager, Instrument, request, { search: request.search, where: { listed: true } });
}

export interface StoredDirectory extends InstrumentDirectory {
  readonly ids: ReadonlyMap<Terms, number>;
}

/** Returns the instruments that the positions name. A code is taken as a generated one only if nothing else has it. */
export async function directoryFor(
  manager: EntityManager,
  catalog: Catalog,
  requests: readonly PositionRequest[],
): Promise<StoredDirectory> {
  const codes = [...new Set(requests.map(({ instrument }) => instrument).filter(isGiven))];
  const stored = new Map<string, Terms>();
  const ids = new Map<Terms, number>();
  const add = ({ id, code, terms }: Instrument): void => {
    stored.set(code, terms);
    ids.set(terms, id);
  };
  const unknownCodes = (): string[] => codes.filter((code) => !findTerms(code, { catalog, stored }));
  (await listedByCode(manager, codes)).forEach(add);
  (await unlistedByCode(manager, unknownCodes())).forEach(add);
  if (unknownCodes().length === 0) return { catalog, stored, ids, otherCodes: [] };
  // The refusal of an unknown code suggests a similar one from among these.
  const allListed = await manager.find(Instrument, {
    select: ['code'],
    where: { listed: true },
    order: { code: 'ASC' },
  });
  return { catalog, stored, ids, otherCodes: allListed.map(({ code }) => code) };
}

/** Stores terms as unlisted instruments, and returns their ids. */
export async function saveUnlisted(manager: EntityManager, allTerms: readonly Terms[]): Promise<Map<Terms, number>> {
  const rows = allTerms.map((terms) => ({ kind: terms.kind, terms, code: generatedCode(terms), listed: false }));
  await insertRows(manager, Instrument, rows, { columns: IDENTITY, replace: false });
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

/** Deletes the unlisted instruments that no position holds any longer. */
export async function deleteUnheld(manager: EntityManager): Promise<void> {
  await manager.query(
    `DELETE FROM "instrument" WHERE NOT "listed" AND NOT EXISTS (SELECT 1 FROM "position" WHERE "instrumentId" = "instrument"."id")`,
  );
}
