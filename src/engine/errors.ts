export type ErrorCode =
  | 'BAD_USER_INPUT'
  | 'NOT_FOUND'
  | 'CONFLICT'
  | 'INSUFFICIENT_DATA'
  | 'LIMIT_EXCEEDED'
  | 'UNAUTHENTICATED'
  | 'FORBIDDEN';

/** A path leads from a field's argument down to a row, or to a field of a row: `['positions', 3, 'quantity']`. */
export type InputPath = readonly (string | number)[];

/** A problem is one bad row of a list. */
export interface Problem {
  /** Rows are counted from 0. The path of a file's row is `['file', line]`, and lines are counted from 1. */
  readonly path: InputPath;
  readonly code: ErrorCode;
  readonly message: string;
}

/** This is all that a `RiskError` says, as plain data that can be sent to another thread or process. */
export interface Refusal {
  readonly code: ErrorCode;
  readonly message: string;
  readonly argument?: string;
  readonly problems?: readonly Problem[];
  readonly moreProblems?: number;
}

/** Cuts the middle out of a text that is longer than `longest`, and keeps `kept` characters at each end. */
export function shortened(text: string, longest: number, kept: number = longest / 2): string {
  return text.length <= longest ? text : `${text.slice(0, kept)} … ${text.slice(-kept)}`;
}

/** A subject may be a user's text of any length, and each problem repeats it. */
const LONGEST_SUBJECT = 500;

/** This error is a refusal that is meant for the user. Its message names the thing, the value and the way out. */
export class RiskError extends Error {
  /**
   * The library sets this to the field of the answer that failed. A path longer than a mutation's name means that the
   * mutation was stored, and only that field of its result failed.
   *
   * @public Only programs that use the library read it, which the check for unused code cannot see.
   */
  path?: readonly (string | number)[];

  constructor(
    readonly code: ErrorCode,
    message: string,
    /**
     * This is the schema's name for the input that is at fault, or that would cure the fault. It lets a page or a
     * command speak of its own control or flag.
     */
    readonly argument?: string,
    /** These are the first bad rows of a list, in its order. A refusal that is not about rows has none. */
    readonly problems: readonly Problem[] = [],
    /** This counts the bad rows that `problems` has no room for. */
    readonly moreProblems: number = 0,
  ) {
    super(message);
  }

  static from({ code, message, argument, problems, moreProblems }: Refusal): RiskError {
    return new RiskError(code, message, argument, problems, moreProblems);
  }

  toRefusal(): Refusal {
    const { code, message, argument, problems, moreProblems } = this;
    return { code, message, argument, problems, moreProblems };
  }

  /** Returns a copy in which these parts are changed. */
  with(changes: Partial<Refusal>): RiskError {
    return RiskError.from({ ...this.toRefusal(), ...changes });
  }

  /** Returns the same refusal, with what it is about put before its message and before those of its problems. */
  about(subject: string): RiskError {
    const lead = `${shortened(subject, LONGEST_SUBJECT)}: `;
    const problems = this.problems.map((problem) => ({ ...problem, message: lead + problem.message }));
    return this.with({ message: lead + this.message, problems });
  }
}

const refusalWith =
  (code: ErrorCode) =>
  (message: string, argument?: string): RiskError =>
    new RiskError(code, message, argument);

export const badInput = refusalWith('BAD_USER_INPUT');
export const notFound = refusalWith('NOT_FOUND');
export const conflict = refusalWith('CONFLICT');
export const insufficientData = refusalWith('INSUFFICIENT_DATA');
export const limitExceeded = refusalWith('LIMIT_EXCEEDED');
export const unauthenticated = refusalWith('UNAUTHENTICATED');
export const forbidden = refusalWith('FORBIDDEN');

/** Runs `work`, and says what any refusal was about. */
export function concerning<T>(subject: string | (() => string), work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RiskError)) throw error;
    throw error.about(typeof subject === 'string' ? subject : subject());
  }
}

/** Returns null if the work is refused. It suits a fast path, which leaves it to the general one to say why. */
export function unlessRefused<T>(work: () => T): T | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof RiskError) return null;
    throw error;
  }
}

/** Waits for `work`, and says what any refusal was about. */
export async function about<T>(subject: string, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    throw error instanceof RiskError ? error.about(subject) : error;
  }
}

/** Runs `work`, and gives this `argument` to any refusal that does not yet name an input. */
export function blaming<T>(argument: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const namesNoInput = error instanceof RiskError && error.argument === undefined;
    throw namesNoInput ? error.with({ argument }) : error;
  }
}
