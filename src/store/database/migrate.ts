import { MigrationExecutor, type DataSource, type EntityManager } from 'typeorm';
import { driverOf } from './data-source';
import { WriteQueue } from './write-queue';

/**
 * Runs the missing migrations and then the work, all as one write. So no other process runs them too, none sees the
 * database between the two, and a failure leaves it as it was. After a failure, destroy `writer`.
 */
export function migrateAnd<Result>(
  writer: DataSource,
  work: (manager: EntityManager) => Promise<Result>,
): Promise<Result> {
  const driver = driverOf(writer.manager);
  return driver.aroundMigrations(writer, () =>
    new WriteQueue(driver, writer).run(async (runner) => {
      const executor = new MigrationExecutor(writer, runner);
      executor.transaction = 'none';
      await executor.executePendingMigrations();
      return work(runner.manager);
    }),
  );
}
