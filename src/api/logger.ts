import { pino, type DestinationStream, type Logger } from 'pino';
import { MEGABYTE } from '../engine/memo';
import { DatabaseFault } from '../store/database/faults';
import type { BugReporter } from './errors';

/** A log that cannot be written, such as on a full disk, must not end the process. Lines beyond a megabyte are lost. */
function standardError(): DestinationStream {
  return pino.destination({ fd: 2, sync: true, maxLength: MEGABYTE }).on('error', () => undefined);
}

/** Returns a logger that writes JSON lines, to standard error by default. */
export function createLogger(level: string, destination: DestinationStream = standardError()): Logger {
  return pino(
    { level, timestamp: pino.stdTimeFunctions.isoTime, formatters: { level: (label) => ({ level: label }) } },
    destination,
  );
}

/** Only an error's stack is logged: a failed statement carries its parameters, which can be positions. */
export function bugReporter(logger: Logger): BugReporter {
  return (error, requestId) => {
    if (error instanceof DatabaseFault) {
      logger.error({ requestId, code: error.code }, error.message);
      return;
    }
    const stack = error instanceof Error ? (error.stack ?? error.message) : String(error);
    logger.error({ requestId, error: stack }, 'Internal error');
  };
}
