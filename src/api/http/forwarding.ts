// A proxy on the same machine makes every client look local, and nginx even rewrites Host to loopback. Only the
// headers that it adds can tell who is calling.
import type { IncomingMessage } from 'node:http';
import { isLoopback } from './origins';

const CLIENT_OR_HOST_HEADERS = [
  'x-forwarded-for',
  'x-forwarded-host',
  'x-original-forwarded-for',
  'x-real-ip',
  'x-client-ip',
  'true-client-ip',
  'cf-connecting-ip',
];

/** Returns the `for` and `host` values of a Forwarded header, as in RFC 7239. */
const namesInForwarded = (header: string): string[] =>
  Array.from(header.matchAll(/(?:^|[;,])\s*(?:for|host)=("[^"]*"|[^;,]*)/gi), ([, name]) => name.replaceAll('"', ''));

/** A name may have a port, and an IPv4 address may be written inside an IPv6 one. */
function namesLoopback(name: string): boolean {
  const host = /^\[(.*)\](?::\d+)?$/.exec(name)?.[1] ?? /^([^:]*):\d+$/.exec(name)?.[1] ?? name;
  return isLoopback(host.replace(/^::ffff:/i, ''));
}

/** Returns why a request that a proxy has passed on from elsewhere is refused, or null if no header says so. */
export function forwardedRefusal({ headers }: IncomingMessage): string | null {
  const names = [
    ...CLIENT_OR_HOST_HEADERS.flatMap((header) => String(headers[header] ?? '').split(',')),
    ...namesInForwarded(headers.forwarded ?? ''),
  ];
  if (names.map((name) => name.trim()).every((name) => name === '' || namesLoopback(name))) return null;
  return 'This server has no credentials, so it does not answer other machines through a proxy. Run riskgraph token create, or start the server with --allow-forwarded if the proxy checks who calls.';
}
