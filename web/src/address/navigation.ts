import { useMemo, useSyncExternalStore } from 'react';
import { flushSync } from 'react-dom';
import { BASE_PATH } from '../base-path';
import type { Format } from './formats';
import { OF_PORTFOLIO, PARAMETERS, SHARED, type Address, type AddressChanges, type ParameterName } from './parameters';

export interface BadParameter {
  readonly name: ParameterName;
  readonly text: string;
  readonly expected: string;
}

const formatOf = (name: string): Format<unknown> => PARAMETERS[name as ParameterName];

function readAddress(search: string): { address: Address; bad: BadParameter[] } {
  const given = [...new URLSearchParams(search)].filter(([name, text]) => Object.hasOwn(PARAMETERS, name) && text);
  const address: Record<string, unknown> = {};
  const bad: BadParameter[] = [];
  for (const [name, text] of given) {
    const format = formatOf(name);
    address[name] = format.read(text);
    if (address[name] === undefined) bad.push({ name: name as ParameterName, text, expected: format.expected });
  }
  return { address, bad };
}

function onChange(listener: () => void): () => void {
  addEventListener('popstate', listener);
  return () => removeEventListener('popstate', listener);
}

/** Returns the text of the address's parameters, and draws the caller again whenever it changes. */
export const useSearch = (): string => useSyncExternalStore(onChange, () => location.search);

function useReadAddress(): ReturnType<typeof readAddress> {
  const search = useSearch();
  return useMemo(() => readAddress(search), [search]);
}

export const useAddress = (): Address => useReadAddress().address;
export const useBadParameters = (): BadParameter[] => useReadAddress().bad;

/** Returns the changed address, without the parameters that a new view or a new portfolio outdates. */
export function addressWith(changes: AddressChanges): string {
  const search = new URLSearchParams(location.search);
  const isOtherPortfolio =
    'portfolio' in changes && search.has('portfolio') && search.get('portfolio') !== changes.portfolio;
  for (const name of [...search.keys()])
    if ((changes.view && !(name in SHARED)) || (isOtherPortfolio && name in OF_PORTFOLIO)) search.delete(name);
  for (const [name, value] of Object.entries(changes)) {
    const text = value === null || value === undefined ? '' : formatOf(name).write(value);
    if (text) search.set(name, text);
    else search.delete(name);
  }
  return `${BASE_PATH}/?${search}`;
}

const announce = (): boolean => dispatchEvent(new PopStateEvent('popstate'));

/** Gives a panel the focus, which would otherwise fall to the page when the control that has it goes away. */
export function keepFocusIn(id: string): void {
  document.getElementById(id)?.focus({ preventScroll: true });
}

/** Gives a panel the focus, and scrolls to it unless it starts in the upper third of the window. */
export function reveal(id: string): void {
  const panel = document.getElementById(id);
  if (!panel) return;
  keepFocusIn(id);
  const { top } = panel.getBoundingClientRect();
  if (top < 0 || top > innerHeight / 3) panel.scrollIntoView({ block: 'start' });
}

/** `target` is the id of the panel that shows the result. The link that was followed may be gone, so it gets the focus. */
export function navigate(changes: AddressChanges, target?: string): void {
  const next = addressWith(changes);
  if (next !== location.pathname + location.search) history.pushState(null, '', next);
  // The target may exist only once the page has been drawn again.
  flushSync(announce);
  if (changes.view) {
    document.getElementById('main')?.focus();
    scrollTo(0, 0);
  }
  if (target) reveal(target);
}

/** Changes the address without adding an entry to the browser's history. */
export function replaceAddress(changes: AddressChanges): void {
  history.replaceState(null, '', addressWith(changes));
  announce();
}
