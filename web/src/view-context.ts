import type { ShellQuery } from './api/generated';

/** Every view gets the chosen portfolio and date, and what the user may change. */
export interface ViewContext {
  readonly portfolio: string;
  readonly currency: string;
  readonly hasDesks: boolean;
  /** Null stands for the latest date that the data allows. */
  readonly asOf: string | null;
  readonly mayWrite: boolean;
  /** Market data and scenarios serve all portfolios, so a user who is held to some portfolios may not change them. */
  readonly mayWriteSharedData: boolean;
}

export function rightsOf({
  role,
  portfolios,
}: ShellQuery['viewer']): Pick<ViewContext, 'mayWrite' | 'mayWriteSharedData'> {
  const mayWrite = role === 'WRITER' || role === 'ADMIN';
  return { mayWrite, mayWriteSharedData: mayWrite && !portfolios };
}
