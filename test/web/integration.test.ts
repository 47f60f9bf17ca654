import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { hold, write } from '../record/support';
import { loadFirm, serveFirm } from '../support/firm';
import { atCleanUp, serve } from '../support/server';
import { blankPage, button, figure, link, markedStale, panel, settled, useBrowser, visit } from './browser';

useBrowser();

/** Opens an empty page of a site of its own. */
async function otherSite() {
  const site = createServer((_, response) => response.end('<!doctype html><title>Front end</title>'));
  await once(site.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(site.address() as AddressInfo).port}`;
  const page = await blankPage();
  atCleanUp(async () => {
    await page.close();
    site.close();
  });
  await page.goto(origin);
  return { origin, page };
}

/** This runs in the page. It sends one mutation twice under a key, and opens a WebSocket. */
async function callFromPage({ url, headers }: { url: string; headers: object }) {
  const query = 'mutation { savePortfolio(input: { code: "new", currency: "USD" }) { code } }';
  const post = () =>
    fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', 'idempotency-key': 'key', ...headers },
      body: JSON.stringify({ query }),
    });
  const http = await post()
    .then(post)
    .then(async (response) => [await response.json(), response.headers.get('idempotent-replayed')])
    .catch(() => 'blocked');
  const socket = new WebSocket(`${url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
  const webSocket = await new Promise((resolve) => {
    socket.onopen = () => socket.send(JSON.stringify({ type: 'connection_init', payload: headers }));
    socket.onmessage = ({ data }) => resolve(JSON.parse(data).type);
    socket.onclose = () => resolve('blocked');
  });
  return { http, webSocket };
}

const SAVED = [{ data: { savePortfolio: { code: 'new' } } }, 'true'];

test.each([
  { isAllowed: true, hasToken: true, http: SAVED, webSocket: 'connection_ack' },
  { isAllowed: true, hasToken: false, http: SAVED, webSocket: 'connection_ack' },
  { isAllowed: false, hasToken: true, http: 'blocked', webSocket: 'connection_ack' },
  { isAllowed: false, hasToken: false, http: 'blocked', webSocket: 'blocked' },
])('a page on another origin (allowed: $isAllowed, with a token: $hasToken)', async (expected) => {
  const { origin, page } = await otherSite();
  const server = await serve({ options: { allowedOrigins: expected.isAllowed ? [origin] : [] } });
  const client = server.as(expected.hasToken ? await server.token('page', 'writer') : undefined);
  const outcome = await page.evaluate(callFromPage, { url: client.url, headers: client.headers });
  expect(expected).toMatchObject(outcome);
  const stored = await client.post<{ portfolio: object | null }>('{ portfolio(code: "new") { code } }');
  expect(stored.data.portfolio !== null).toBe(expected.isAllowed);
});

test('the dashboard and the explorer work under a base path, and stay under it', async () => {
  const server = await serve({ options: { basePath: '/risk' } });
  await loadFirm(server);
  const page = await visit(`${server.url}?portfolio=east`);
  await settled(page);
  await link(page, 'Risk').click();
  await settled(page);
  expect(page.url()).toContain(`${server.url}/?portfolio=east`);
  await page.reload();
  await panel(page, 'Where does it come from?').locator('tbody tr').first().waitFor();
  const targets = await page.locator('a[href]').evaluateAll((links) => links.map((a) => (a as HTMLAnchorElement).href));
  expect(targets.filter((href) => !href.startsWith(`${server.url}/`))).toEqual([]);

  await page.goto(`${server.url}/explorer#${new URLSearchParams({ query: '{ portfolios { totalCount } }' })}`);
  await page.getByRole('button', { name: 'Execute query' }).click();
  await page.getByText('"totalCount": 3').waitFor();
});

/** Starts a proxy that passes plain requests on to the server, and refuses every WebSocket. */
async function proxyWithoutWebSockets(target: string) {
  const proxy = createServer((incoming, outgoing) => {
    const passed = request(target + incoming.url, { method: incoming.method, headers: incoming.headers }, (answer) => {
      answer.pipe(outgoing.writeHead(answer.statusCode ?? 502, answer.headers));
    });
    incoming.pipe(passed.on('error', () => outgoing.destroy()));
  });
  proxy.on('upgrade', (_, socket) => socket.end('HTTP/1.1 400 Bad Request\r\n\r\n'));
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  atCleanUp(() => proxy.close().closeAllConnections());
  return `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`;
}

test('behind a proxy that passes no WebSockets, a run shows its progress and its result, and changes are noticed', async () => {
  const server = await serveFirm();
  const model = JSON.stringify({ monteCarlo: { scenarios: 200_000 } });
  const page = await visit(
    `${await proxyWithoutWebSockets(server.url)}/?${new URLSearchParams({ view: 'backtests', model })}`,
  );
  await button(page, 'Start a backtest').click();
  await page.locator('#run progress:not([value="0"])').waitFor();
  await figure(page, 'Exceedances');
  await write(server, hold('east', 1));
  await markedStale(panel(page, 'Basel 2.5 capital'), 'data has');
});
