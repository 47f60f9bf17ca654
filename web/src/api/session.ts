// The dashboard and the explorer share a token. It lives in the tab's session storage, and never goes into an address.
import { BASE_PATH } from '../base-path';

/** Two servers behind one proxy share a storage, so the keys have the base path. */
const TOKEN_KEY = `riskgraph-token${BASE_PATH}`;
/**
 * A tab that another has opened gets a copy of its token. So the storage that all tabs share has the time of the last
 * sign-out, and a token counts only while that time is still the one that its tab saw when it signed in.
 */
const SIGN_OUT_KEY = `riskgraph-signed-out${BASE_PATH}`;

const lastSignOutIn = (storage: Storage): string => storage.getItem(SIGN_OUT_KEY) ?? '';

export function signIn(token: string): void {
  sessionStorage.setItem(TOKEN_KEY, token);
  sessionStorage.setItem(SIGN_OUT_KEY, lastSignOutIn(localStorage));
}

export function signOut(): void {
  sessionStorage.removeItem(TOKEN_KEY);
  localStorage.setItem(SIGN_OUT_KEY, new Date().toISOString());
}

export function credentials(): { authorization?: string } {
  if (lastSignOutIn(sessionStorage) !== lastSignOutIn(localStorage)) sessionStorage.removeItem(TOKEN_KEY);
  const token = sessionStorage.getItem(TOKEN_KEY);
  return token ? { authorization: `Bearer ${token}` } : {};
}

/** Reloading drops every answer and connection that came from the token. */
export function reloadWhenSignedOutElsewhere(): void {
  addEventListener('storage', ({ key }) => {
    if (key === SIGN_OUT_KEY) location.reload();
  });
}
