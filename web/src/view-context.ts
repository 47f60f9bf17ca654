import { createContext, useContext } from 'react';
import type { ShellQuery } from './api/generated';

export type ListedPortfolio = ShellQuery['portfolios']['nodes'][number];

export interface Rights {
  readonly mayWrite: boolean;
  /** Market data and scenarios serve all portfolios, so a user who is held to some portfolios may not change them. */
  readonly mayWriteSharedData: boolean;
  readonly isAdmin: boolean;
}

/** Every view but Data gets the chosen portfolio and date, and what the user may change. */
export interface ViewContext extends Rights {
  readonly portfolio: string;
  readonly currency: string;
  /** These are all the portfolios that the user may see, each before those below it. */
  readonly portfolios: readonly ListedPortfolio[];
  /** Null stands for the latest date that the data allows. */
  readonly asOf: string | null;
  /** This is that latest date, which is undefined while it is being found and null if there is none. */
  readonly latestDate?: string | null;
}

export const CurrentView = createContext<ViewContext | null>(null);

export function useView(): ViewContext {
  const view = useContext(CurrentView);
  if (!view) throw new Error('useView needs a chosen portfolio.');
  return view;
}

export function rightsOf({ role, portfolios }: ShellQuery['viewer']): Rights {
  const mayWrite = role === 'WRITER' || role === 'ADMIN';
  return { mayWrite, mayWriteSharedData: mayWrite && !portfolios, isAdmin: role === 'ADMIN' };
}
