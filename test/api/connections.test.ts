import { once } from 'node:events';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { RequestContext } from '../../src/compute/request-context';
import { parseDay } from '../../src/engine/market/time/days';
import { createRun } from '../../src/store/oversight/backtests';
import { socketUrlOf, subscribe } from '../support/client';
import { DATES, loadFirm } from '../support/firm';
import { atCleanUp, cleanUp, serve, until } from '../support/server';

afterEach(cleanUp);
afterEach(() => jest.restoreAllMocks());

const PROGRESS = 'subscription { backtestProgress(id: 1) { status } }';

/** Starts a server with a run that stays queued, because it was stored without telling the runner. */
async function serveQueuedRun() {
  const server = await serve();
  await loadFirm(server);
  const request = { portfolio: 'east', from: parseDay(DATES[600]), to: parseDay(DATES[610]), confidence: 0.99 };
  await server.application.resources.store.write(createRun, { ...request, pnlBasis: 'HYPOTHETICAL' });
  return server;
}

test('an internal error in mid-subscription is logged, and masked for the client', async () => {
  const server = await serveQueuedRun();
  jest.spyOn(server.application.backtests, 'watch').mockImplementation(() => {
    throw new Error('The database at 10.0.0.7 has gone.');
  });
  const masked = {
    message: expect.stringMatching(/^An internal error/),
    extensions: { code: 'INTERNAL_SERVER_ERROR' },
  };
  expect(await subscribe(server, PROGRESS)).toMatchObject([{ errors: [masked] }]);
  expect(server.bugs.splice(0).map(String)).toEqual([expect.stringContaining('10.0.0.7')]);
});

test('a subscription ends when its client leaves, without waiting for the next event', async () => {
  const server = await serveQueuedRun();
  const socket = createClient({
    url: socketUrlOf(server.url),
    webSocketImpl: WebSocket,
    lazy: false,
  });
  atCleanUp(() => socket.dispose());
  const events = socket.iterate({ query: PROGRESS });
  await events.next();
  const end = jest.spyOn(RequestContext.prototype, 'end');
  await events.return?.();
  await until(() => end.mock.calls.length > 0);
  expect((await server.post('{ backtestRun(id: 1) { status } }')).data).toEqual({ backtestRun: { status: 'QUEUED' } });
});

test('a client that does not read its answer holds no connection to the database', async () => {
  const server = await serve();
  await loadFirm(server);
  const risk = 'risk(model: { monteCarlo: { scenarios: 1000000 } }) { simulation { pnl } }';
  const response = await fetch(`${server.url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: `{ portfolio(code: "east") { analysis { ${risk} } } }` }),
  });
  await until(() => server.statements.at(-1) === 'ROLLBACK');
  expect((await response.text()).length).toBeGreaterThan(15_000_000);
});

test('a WebSocket that has gone silent is cut off at shutdown', async () => {
  const server = await serve();
  const socket = new WebSocket(socketUrlOf(server.url), 'graphql-transport-ws');
  atCleanUp(() => socket.terminate());
  await once(socket, 'open');
  socket.pause();
  const terminate = jest.spyOn(WebSocket.prototype, 'terminate');
  await server.stop();
  expect(terminate).toHaveBeenCalledTimes(1);
});
