import { once } from 'node:events';
import WebSocket from 'ws';
import { revokeToken } from '../../src/store/access/tokens';
import * as op from '../generated/operations';
import { socketUrlOf, type Client } from '../support/client';
import { DATES, LAST, loadFirm } from '../support/firm';
import { atCleanUp, cleanUp, serve, until } from '../support/server';

afterEach(cleanUp);

async function connect({ url, headers }: Client) {
  const socket = new WebSocket(socketUrlOf(url), 'graphql-transport-ws');
  atCleanUp(() => socket.terminate());
  await once(socket, 'open');
  socket.send(JSON.stringify({ type: 'connection_init', payload: headers }));
  await once(socket, 'message');
  return socket;
}

test('subscriptions on a socket that is not read hold no snapshot', async () => {
  const server = await serve();
  await loadFirm(server);
  const input = { portfolio: 'firm', from: DATES[LAST - 9], to: DATES[LAST] };
  const { id } = (await server.ask(op.RunBacktestDocument, { input, wait: true })).runBacktest;
  const socket = await connect(server);
  socket.pause();
  server.statements.length = 0;
  // Sixteen events of 4 MB each are more than the sockets' buffers take.
  const query = `subscription { backtestProgress(id: ${id}) { portfolio { analysis {
    risk(model: { bootstrap: { scenarios: 200000 } }) { simulation { pnl } } } } } }`;
  for (let i = 0; i < 16; i++) socket.send(JSON.stringify({ id: String(i), type: 'subscribe', payload: { query } }));
  const count = (start: string) => server.statements.filter((sql) => sql.startsWith(start)).length;
  await until(() => count('BEGIN') >= 32 && count('ROLLBACK') === count('BEGIN'));
  let events = 0;
  socket.on('message', (message) => (events += Number(String(message).includes('"pnl":['))));
  socket.resume();
  await until(() => events === 16);
  expect(count('ROLLBACK')).toBe(count('BEGIN'));
});

test('a connection is closed once its token is revoked, even if no event is due', async () => {
  const server = await serve();
  const socket = await connect(server.as(await server.token('desk', 'reader')));
  await server.application.resources.store.write(revokeToken, 'desk');
  expect((await once(socket, 'close'))[0]).toBe(4403);
});
