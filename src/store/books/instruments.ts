import { IsNull, Not, type EntityManager } from 'typeorm';
import { Amendment } from '../../domain/instruments/amendment';
import { Instrument } from '../../domain/instruments/instrument';
import { Mark } from '../../domain/market/mark';
import { ScenarioPnl } from '../../domain/official/scenario-pnl';
import { Position } from '../../domain/portfolio';
import { atField, BadRows } from '../../engine/bad-rows';
import { termsOn, withTerms, type TermsHistory } from '../../engine/books/dated-terms';
import { checkName, isGiven, labelled, repeatCheck, type Maybe } from '../../engine/checks';
import { badInput, concerning, conflict, notFound } from '../../engine/errors';
import { formatDay, type Day } from '../../engine/market/time/days';
import { LATEST } from '../../engine/portfolio/holdings-history';
import { pricerOf, type TermsChoice } from '../../engine/pricing/instruments/registry';
import { checkTerms, listedTerms } from '../../engine/pricing/terms';
import { pageByCode, withNodes, type Page, type SearchRequest } from '../database/pages';
import { findAmong, updatedName } from '../database/sql';
import { storedLookAlikeCheck } from '../database/text-matching';
import { loadCatalog } from '../market/catalog';
import { describeHolder } from '../market/dependants';
import { showing, storeHistories, termsHistories, withTermsOf, type ListedInstrument } from './dated-terms';
import { listedByCode, unlistedByCode } from './directory';

export interface InstrumentChange {
  readonly code: string;
  readonly name?: Maybe<string>;
  readonly terms: TermsChoice;
  readonly from?: Maybe<Day>;
}

async function checkNotHeldByAmount(manager: EntityManager, { id, code }: Instrument, newKind: string): Promise<void> {
  if (await manager.existsBy(Position, { instrumentId: id, amount: Not(IsNull()) }))
    throw conflict(
      `${code} is held by amount, which does not apply to a ${newKind}. Give those positions a quantity first.`,
      'terms',
    );
}

/** A price means something else for another kind. */
async function checkNotMarked(manager: EntityManager, { id, code, kind }: Instrument): Promise<void> {
  const isMarked =
    (await manager.existsBy(Mark, { instrument: code })) ||
    (await manager.existsBy(Position, { instrumentId: id, price: Not(IsNull()) }));
  if (isMarked)
    throw conflict(
      `${code} has marks as a ${kind}. Delete those first, or give the new kind a code of its own.`,
      'terms',
    );
}

function checkOneKind(history: TermsHistory): void {
  const kinds = [...new Set(history.map(({ terms }) => terms.kind))];
  if (kinds.length > 1)
    throw badInput(
      `The kind cannot change from one date to another, but would be both ${kinds.join(' and ')}. Give the new kind a code of its own.`,
      'terms',
    );
}

async function listedWithHistories(
  manager: EntityManager,
  instruments: readonly Instrument[],
): Promise<Map<string, ListedInstrument>> {
  const histories = await termsHistories(manager, instruments);
  return new Map(instruments.map(({ code, name }, i) => [code, { code, name, history: histories[i] }]));
}

/** Returns each instrument with the terms that were just saved for it. */
export async function saveInstruments(
  manager: EntityManager,
  changes: readonly InstrumentChange[],
): Promise<Instrument[]> {
  const codes = [...new Set(changes.map(({ code }) => code))];
  const catalog = await loadCatalog(manager);
  const stored = await listedByCode(manager, codes);
  const changed = await listedWithHistories(manager, [...stored.values()]);
  const checkLook = await storedLookAlikeCheck(manager, Instrument, codes, { listed: true });
  const checkNew = repeatCheck(labelled('inputs', 'the instruments'));
  const badRows = new BadRows('inputs');
  for (const [i, { code, name, terms: choice, from = null }] of changes.entries()) {
    try {
      checkName('code', code);
      atField('code', () => checkNew(from === null ? code : `${code} from ${formatDay(from)}`));
      checkLook(code);
      const before = changed.get(code);
      const after = concerning(`Instrument ${code}`, () => {
        const terms = listedTerms(code, choice);
        checkTerms(terms, catalog);
        const history = withTerms(before?.history ?? [], { from, terms });
        checkOneKind(history);
        return { code, name: updatedName(name, before?.name), history };
      });
      const old = stored.get(code);
      const { terms } = after.history[0];
      if (old && old.kind !== terms.kind && pricerOf(terms).unfunded)
        await checkNotHeldByAmount(manager, old, terms.kind);
      if (old && old.kind !== terms.kind) await checkNotMarked(manager, old);
      changed.set(code, after);
    } catch (error) {
      badRows.add(i, error);
    }
  }
  badRows.throwIfAny();
  await storeHistories(manager, codes.map((code) => changed.get(code)).filter(isGiven));
  const saved = await listedByCode(manager, codes);
  return changes.flatMap(({ code, from }) => {
    const instrument = saved.get(code);
    const history = changed.get(code)?.history;
    return instrument && history ? showing(instrument, termsOn(history, from ?? -Infinity)) : [];
  });
}

export async function deleteInstrument(manager: EntityManager, code: string): Promise<boolean> {
  const instrument = await manager.findOneBy(Instrument, { code, listed: true });
  if (!instrument) return false;
  const holder = await describeHolder(manager, instrument.id);
  if (holder) throw conflict(`${code} is held by ${holder}. Remove that first.`);
  await manager.delete(Amendment, { instrument: code });
  await manager.delete(ScenarioPnl, { instrument: code });
  await manager.delete(Mark, { instrument: code });
  await manager.delete(Instrument, { id: instrument.id });
  return true;
}

/** Returns the listed instrument with this code, or else the unlisted one whose generated code it is. */
async function instrumentCalled(manager: EntityManager, code: string): Promise<Instrument | undefined> {
  return (await listedByCode(manager, [code])).get(code) ?? (await unlistedByCode(manager, [code])).at(0);
}

async function withHistory(manager: EntityManager, code: string): Promise<ListedInstrument> {
  const instrument = await instrumentCalled(manager, code);
  if (!instrument) throw notFound(`There is no instrument ${code}. Save it first.`, 'instrument');
  const [history] = await termsHistories(manager, [instrument]);
  return { code, name: instrument.name, history };
}

/** Returns the days that an instrument's terms were saved for. */
export async function amendmentDays(manager: EntityManager, code: string): Promise<Day[]> {
  return (await withHistory(manager, code)).history.flatMap(({ from }) => from ?? []);
}

/** Returns whether there were terms from that day. */
export async function deleteAmendment(manager: EntityManager, code: string, from: Day): Promise<boolean> {
  const instrument = await withHistory(manager, code);
  const history = instrument.history.filter((dated) => dated.from !== from);
  if (history.length === instrument.history.length) return false;
  if (history.length === 0)
    throw conflict(
      `The terms from ${formatDay(from)} are the only ones of ${code}. Save others, or delete the instrument.`,
      'from',
    );
  await storeHistories(manager, [{ ...instrument, history }]);
  return true;
}

/** Returns an instrument with the terms that are in force on a day. */
export async function findInstrument(manager: EntityManager, code: string, day: Day): Promise<Instrument | undefined> {
  const instrument = await instrumentCalled(manager, code);
  return instrument && (await withTermsOf(manager, [instrument], day))[0];
}

/** Returns the instruments with these ids, each with its latest terms. */
export async function instrumentsWithIds(
  manager: EntityManager,
  ids: readonly number[],
): Promise<(Instrument | null)[]> {
  const instruments = await withTermsOf(manager, await findAmong(manager, Instrument, 'id', ids), LATEST);
  const byId = new Map(instruments.map((instrument) => [instrument.id, instrument]));
  return ids.map((id) => byId.get(id) ?? null);
}

export async function pageOfInstruments(manager: EntityManager, request: SearchRequest): Promise<Page<Instrument>> {
  const page = await pageByCode(manager, Instrument, request, { search: request.search, where: { listed: true } });
  return withNodes(page, await withTermsOf(manager, page.nodes, LATEST));
}
