import { DatabaseFault, FAULTS, storageFailed, unavailable } from '../faults';

const lost = (): DatabaseFault => unavailable('has stopped, or the connection to it was lost');
const notAllowed = (): DatabaseFault =>
  storageFailed("refuses riskgraph's role", 'Check its password, and its rights on the tables');

/** The codes are those of "PostgreSQL Error Codes" in its manual. One of two characters stands for a whole class. */
const FAULTS_BY_CODE: Partial<Record<string, () => DatabaseFault>> = {
  '08': lost,
  '25006': FAULTS.readOnly,
  '25P03': lost,
  '28': notAllowed,
  '3D000': () => unavailable('does not exist, or is being restored'),
  '3F000': FAULTS.incomplete,
  '40': () => unavailable('has undone the transaction, because of a conflict with another'),
  '42501': notAllowed,
  '42P01': FAULTS.incomplete,
  '53': () => unavailable('has no memory or connection to spare'),
  '53100': FAULTS.full,
  '55P03': FAULTS.locked,
  '57': lost,
  '57014': () => unavailable('has cancelled a statement, at its own time limit or on request'),
  '58': FAULTS.unreadable,
  XX001: FAULTS.corrupt,
  XX002: FAULTS.corrupt,
};

const NETWORK_CODES = ['ECONNREFUSED', 'ECONNRESET', 'EPIPE', 'ETIMEDOUT', 'EHOSTUNREACH', 'ENETUNREACH'];
const NETWORK_CALLS = ['connect', 'getaddrinfo'];
/** pg and TypeORM give these errors no code. */
const LOST_CONNECTION =
  /^(Connection terminated|Client (has encountered a connection error|was closed)|Query runner already released)/;

export function postgresFaultIn(error: NodeJS.ErrnoException & { driverError?: unknown }): DatabaseFault | null {
  const { syscall = '', message, driverError } = error;
  // BullMQ's own errors have numbers as their codes.
  const code = typeof error.code === 'string' ? error.code : '';
  if (driverError instanceof DatabaseFault) return driverError;
  if (NETWORK_CODES.includes(code) || NETWORK_CALLS.includes(syscall) || LOST_CONNECTION.test(message)) return lost();
  return (FAULTS_BY_CODE[code] ?? FAULTS_BY_CODE[code.slice(0, 2)])?.() ?? null;
}
