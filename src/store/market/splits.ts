import type { EntityManager } from 'typeorm';
import type { Split } from '../../domain/books/split';
import { Splits } from '../../engine/books/splits';

export async function loadSplits(manager: EntityManager): Promise<Splits> {
  return new Splits(
    await manager.query<Split[]>('SELECT "riskFactor", "exDate", "ratio" FROM "split" ORDER BY "exDate"'),
  );
}
