// The library exports the class below, so this file imports nothing whose types a program would have to install.

/** UNAVAILABLE may pass, so trying again can help. STORAGE_FAILED lasts until an operator acts. */
export type FaultCode = 'UNAVAILABLE' | 'STORAGE_FAILED';

/**
 * The database has failed, through no fault of the request or of riskgraph. This is not a `RiskError`, so that nothing
 * records it as a fact about the data, such as a limit that cannot be measured.
 */
export class DatabaseFault extends Error {
  constructor(
    readonly code: FaultCode,
    message: string,
  ) {
    super(message);
  }
}

/** Each cause completes a sentence that starts with "The database". */
export const unavailable = (cause: string): DatabaseFault =>
  new DatabaseFault('UNAVAILABLE', `The database ${cause}. Try again shortly.`);
export const storageFailed = (cause: string, cure: string): DatabaseFault =>
  new DatabaseFault('STORAGE_FAILED', `The database ${cause}. ${cure}.`);

/** Both kinds of database can have these faults, and say so in the same words. */
export const FAULTS = {
  locked: (): DatabaseFault => unavailable('is locked by another process'),
  full: (): DatabaseFault => storageFailed('has no room left', 'Free some space on its disk'),
  readOnly: (): DatabaseFault =>
    storageFailed('is read-only', 'Let riskgraph write to it, or use one that it can write'),
  corrupt: (): DatabaseFault => storageFailed('is corrupt', 'Restore a backup'),
  unreadable: (): DatabaseFault =>
    storageFailed('cannot read or write its files', 'Check that its disk works and has room, and their permissions'),
  incomplete: (): DatabaseFault =>
    unavailable('lacks some of its tables or keys, as it does while it is restored, or in an older format'),
};
