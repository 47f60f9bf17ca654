// The library exports these types, so this file imports nothing whose types a program would have to install.
import type { JwtSettings } from './access/jwt-settings';

export const DEFAULT_PORT = 4000;

// The flags and the library's options are both held to these.
export const HIGHEST_PORT = 65_535;
export const MOST_THREADS = 256;
export const LARGEST_CACHE_MEGABYTES = 1e7;
export const LONGEST_LIMIT_SECONDS = 1e6;
export const LOG_LEVELS = ['debug', 'info', 'error', 'silent'] as const;

export interface OpenOptions {
  /** The database is a SQLite file, which is created if need be, or a postgres:// URL. */
  readonly database: string;
  /** By default, there is one worker thread for each core that the process may use. */
  readonly threads?: number;
  /** All the caches may hold this many megabytes, which by default is a third of the memory. */
  readonly cacheSize?: number;
}

/** Each option is the flag of `riskgraph serve` with the same name, and has the same default. */
export interface ServeOptions extends OpenOptions, JwtSettings {
  /** The port 0 stands for any free port. */
  readonly port?: number;
  readonly host?: string;
  /** Pages from these origins, such as https://risk.example.com, may call the server. */
  readonly allowOrigin?: readonly string[];
  /** If this is set, a server without credentials answers other machines through a proxy, as an admin's. */
  readonly allowForwarded?: boolean;
  /** Everything is served under this prefix, such as /risk. */
  readonly basePath?: string;
  /** If this is set, the server is an Apollo Federation 2 subgraph. */
  readonly federation?: boolean;
  /** A request's computations are stopped after this many seconds. */
  readonly timeLimit?: number;
  /** Computations that would take one core more than this many seconds are refused. */
  readonly workLimit?: number;
  readonly logLevel?: (typeof LOG_LEVELS)[number];
}
