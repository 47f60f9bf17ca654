import type { EntityManager } from 'typeorm';
import { driverOf } from './data-source';
import { explained } from './drivers/driver';

/**
 * Every function of the store takes TypeORM's manager first. Other layers pass such a function, and never the manager.
 */
export type StoreFunction<Args extends unknown[], Result> = (manager: EntityManager, ...args: Args) => Promise<Result>;

/** A transaction runs functions of the store, all on one state of the data. */
export class Transaction {
  constructor(private readonly manager: EntityManager) {}

  async run<Args extends unknown[], Result>(
    storeFunction: StoreFunction<Args, Result>,
    ...args: Args
  ): Promise<Result> {
    try {
      return await storeFunction(this.manager, ...args);
    } catch (error) {
      throw explained(driverOf(this.manager), error);
    }
  }

  /** Returns the same transaction as another manager sees it, such as one that reads the past. */
  through(view: (manager: EntityManager) => EntityManager): Transaction {
    return new Transaction(view(this.manager));
  }
}

/** Work is all that one transaction does. */
export type Work<Result> = (transaction: Transaction) => Promise<Result>;
