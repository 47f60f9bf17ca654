// A body stays in memory until its request is answered, so the large ones share a budget and wait for room in it.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { getHeapStatistics } from 'node:v8';
import { json, type RequestHandler } from 'express';
import { decode } from 'iconv-lite';
import { limitExceeded, RiskError } from '../../engine/errors';
import { LARGEST_FILE } from '../../files/tables/upload';
import { checkJsonSize } from './json-size';

/** A request's body has room for the largest file in base64, which is a third longer than the file. */
export const LARGEST_BODY = 1.4 * LARGEST_FILE;
/** A body up to this size never waits, so ordinary queries go on beside an import. */
const SMALL_BODY = 65_536;
/** Parsed and coerced, a body can take ten times its size. */
const SHARE_OF_HEAP = 1 / 20;
/** A body counts as at least this many bytes for each object and each value, however tersely they are written. */
const OBJECT_BYTES = 100;
const VALUE_BYTES = 8;
const LONGEST_WAIT_MILLISECONDS = 60_000;

const withStatus = (error: RiskError, status: number): Error => Object.assign(error, { status });
const noRoom = (): Error =>
  withStatus(limitExceeded('The server has too many large requests under way. Try again shortly.'), 503);

/** No gzip or deflate stream unpacks to more than this many times its size. Brotli has no such bound. */
const HIGHEST_RATIOS: Partial<Record<string, number>> = { identity: 1, gzip: 1032, deflate: 1032 };
const ARRIVAL_POLL_MILLISECONDS = 10;

/** A body without a stated length either ends within the socket's buffer, or may be of any size. */
async function sentBytesOf(request: IncomingMessage): Promise<number> {
  if (request.headers['transfer-encoding'] === undefined) return Number(request.headers['content-length'] ?? 0);
  // Listening for its data would take that away from the parser.
  while (!request.complete && !request.destroyed && request.readableLength < request.readableHighWaterMark)
    await sleep(ARRIVAL_POLL_MILLISECONDS);
  return request.complete ? request.readableLength : LARGEST_BODY;
}

/** Returns the most that is kept of a body, once it has been read and decompressed. */
async function mostBytesOf(request: IncomingMessage): Promise<number> {
  const sent = await sentBytesOf(request);
  const ratio = HIGHEST_RATIOS[request.headers['content-encoding']?.toLowerCase() ?? 'identity'] ?? LARGEST_BODY;
  // The parser refuses a plain body that is too large without keeping any of it.
  return ratio === 1 && sent > LARGEST_BODY ? 0 : Math.min(ratio * sent, LARGEST_BODY);
}

export class BodyBudget {
  private readonly bytesByResponse = new Map<ServerResponse, number>();
  /** Each function lets a waiting request in, if there is room for it now. */
  private readonly waiting = new Set<() => void>();

  constructor(private readonly mostBytes: number = SHARE_OF_HEAP * getHeapStatistics().heap_size_limit) {}

  /** These handlers wait for room, read the body, check its size, and parse it. */
  handlers(): RequestHandler[] {
    const admit: RequestHandler = async (request, response, next) => {
      const bytes = await mostBytesOf(request);
      if (response.closed) return;
      response.once('close', () => this.hold(response, 0));
      if (bytes > SMALL_BODY) await this.waitForRoom(response, bytes);
      if (!response.closed) next();
    };
    const verify = (_: IncomingMessage, response: ServerResponse, body: Buffer, charset: string): void =>
      this.weigh(response, body, charset);
    return [admit, json({ limit: LARGEST_BODY, verify })];
  }

  /** A body that is alone always fits, so that the largest file imports on any machine that has the memory. */
  private fits(response: ServerResponse, bytes: number): boolean {
    let others = 0;
    for (const [holder, held] of this.bytesByResponse) if (holder !== response) others += held;
    return others === 0 || others + bytes <= this.mostBytes;
  }

  private hold(response: ServerResponse, bytes: number): void {
    if (bytes > 0 && !response.closed) this.bytesByResponse.set(response, bytes);
    else this.bytesByResponse.delete(response);
    for (const tryToEnter of this.waiting) tryToEnter();
  }

  private waitForRoom(response: ServerResponse, bytes: number): Promise<void> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        this.waiting.delete(tryToEnter);
        reject(noRoom());
      }, LONGEST_WAIT_MILLISECONDS);
      const tryToEnter = (): void => {
        if (!response.closed && !this.fits(response, bytes)) return;
        clearTimeout(timer);
        this.waiting.delete(tryToEnter);
        if (!response.closed) this.bytesByResponse.set(response, bytes);
        resolve();
      };
      this.waiting.add(tryToEnter);
      tryToEnter();
    });
  }

  /** Replaces the bytes that were set aside for a body by what it turns out to need. */
  private weigh(response: ServerResponse, body: Buffer, charset: string): void {
    let bytes = 0;
    if (body.length > SMALL_BODY) {
      try {
        const { objects, values } = checkJsonSize(decode(body, charset));
        bytes = Math.max(body.length, OBJECT_BYTES * objects + VALUE_BYTES * values);
      } catch (error) {
        throw error instanceof RiskError ? withStatus(error, 413) : error;
      }
    }
    const hasGrown = bytes > (this.bytesByResponse.get(response) ?? 0);
    if (hasGrown && !this.fits(response, bytes)) throw noRoom();
    this.hold(response, bytes);
  }
}
