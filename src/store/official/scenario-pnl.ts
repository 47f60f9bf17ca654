import { LessThanOrEqual, type EntityManager } from 'typeorm';
import type { Instrument } from '../../domain/instruments/instrument';
import { ScenarioPnl } from '../../domain/official/scenario-pnl';
import { badInput, concerning, notFound } from '../../engine/errors';
import { checkSuppliedPnl, type SuppliedPnl } from '../../engine/market/supplied-pnl';
import type { Day, Period } from '../../engine/market/time/days';
import { LATEST } from '../../engine/portfolio/holdings-history';
import { isPricedElsewhere } from '../../engine/pricing/terms';
import { withTermsOf } from '../books/dated-terms';
import { listedByCode } from '../books/directory';
import { batches, groupedBy, insertRows } from '../database/sql';
import { decodeChunks, encodeChunk } from '../market/series-codec';

async function listedInstrument(manager: EntityManager, code: string): Promise<Instrument> {
  const instrument = (await listedByCode(manager, [code])).get(code);
  if (instrument) return instrument;
  throw notFound(`There is no instrument ${code}. Save it first, with the terms pricedElsewhere.`, 'instrument');
}

/** Replaces the scenario P&L of the same instrument and date. */
export async function saveScenarioPnl(
  manager: EntityManager,
  code: string,
  supplied: SuppliedPnl,
): Promise<Instrument> {
  const instrument = await listedInstrument(manager, code);
  if (!isPricedElsewhere(instrument))
    throw badInput(
      `${code} is a ${instrument.kind}, which riskgraph prices itself. Only an instrument with the terms pricedElsewhere takes scenario P&L.`,
      'instrument',
    );
  concerning(`Instrument ${code}`, () => checkSuppliedPnl(supplied));
  const { asOf, value } = supplied;
  await insertRows(manager, ScenarioPnl, [{ instrument: code, asOf, value, pnl: encodeChunk(supplied) }], {
    columns: ['instrument', 'asOf'],
    replace: true,
  });
  return (await withTermsOf(manager, [instrument], LATEST))[0];
}

export async function deleteScenarioPnl(manager: EntityManager, code: string, asOf: Day): Promise<boolean> {
  await listedInstrument(manager, code);
  return ((await manager.delete(ScenarioPnl, { instrument: code, asOf })).affected ?? 0) > 0;
}

/** Returns the last one that is dated up to the day. */
export function findScenarioPnl(manager: EntityManager, instrument: string, day: Day): Promise<ScenarioPnl | null> {
  return manager.findOne(ScenarioPnl, { where: { instrument, asOf: LessThanOrEqual(day) }, order: { asOf: 'DESC' } });
}

/** A batch of this size keeps the rows of one statement to some megabytes. */
const INSTRUMENTS_A_BATCH = 250;

/** Returns, for each instrument, the scenario P&L that is in force on any day of a period, oldest first. */
export async function scenarioPnlBetween(
  manager: EntityManager,
  codes: readonly string[],
  { from, to }: Period,
): Promise<SuppliedPnl[][]> {
  const rows: ScenarioPnl[][] = [];
  for (const batch of batches(codes, INSTRUMENTS_A_BATCH)) {
    const ofBatch = `"instrument" IN (:...batch)`;
    const inForceAtStart = `SELECT "instrument", MAX("asOf") FROM "scenario_pnl" WHERE ${ofBatch} AND "asOf" <= :from GROUP BY "instrument"`;
    for (const condition of [
      `("instrument", "asOf") IN (${inForceAtStart})`,
      `${ofBatch} AND "asOf" > :from AND "asOf" <= :to`,
    ])
      rows.push(
        await manager
          .createQueryBuilder(ScenarioPnl, 'row')
          .where(condition, { batch, from, to })
          .orderBy('row.asOf')
          .getMany(),
      );
  }
  return groupedBy(rows.flat(), 'instrument', codes).map((ofInstrument) =>
    ofInstrument.map(({ asOf, value, pnl }) => ({ asOf, value, ...decodeChunks([pnl]) })),
  );
}
