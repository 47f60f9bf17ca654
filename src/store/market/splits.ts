import type { EntityManager } from 'typeorm';
import type { Split } from '../../domain/books/split';
import { Splits } from '../../engine/books/splits';
import { pastStateOf, todayOf } from '../record/past';

const splitsIn = (manager: EntityManager): Promise<Split[]> =>
  manager.query<Split[]>('SELECT "riskFactor", "exDate", "ratio" FROM "split" ORDER BY "exDate"');

/** Past holdings that are to be valued on today's prices get today's splits. */
export async function loadSplits(manager: EntityManager): Promise<Splits> {
  const known = await splitsIn(manager);
  const heldOn = pastStateOf(manager)?.heldOn;
  if (heldOn === undefined) return new Splits(known);
  const all = await splitsIn(todayOf(manager));
  const wasKnown = ({ riskFactor, exDate }: Split): boolean =>
    known.some((split) => split.riskFactor === riskFactor && split.exDate === exDate);
  return new Splits(
    all,
    all.filter((split) => split.exDate > heldOn && !wasKnown(split)),
  );
}
