export const DEFAULT_DATABASE = 'riskgraph.sqlite';

export const isPostgres = (location: string): boolean => /^postgres(ql)?:\/\//i.test(location);

/** The URL of a socket has no host, as in postgres://user@/name?host=/run/postgresql, which only pg reads with a user. */
export function parseUrl(location: string): URL | null {
  const withoutUser = location.replace(/\/\/[^/]*@\//, '///');
  return URL.canParse(withoutUser) ? new URL(withoutUser) : null;
}

/**
 * Returns a location that is safe in messages and logs. It lacks the password, and the parameters, which may hold one.
 */
export function describeLocation(location: string): string {
  if (!location.includes('://')) return location;
  const url = parseUrl(location);
  return url ? `${url.protocol}//${url.host}${url.pathname}` : 'The database URL';
}
