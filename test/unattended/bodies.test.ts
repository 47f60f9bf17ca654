import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { setTimeout as sleep } from 'node:timers/promises';
import { LARGEST_BODY } from '../../src/api/limits/bodies';
import { checkJsonSize } from '../../src/api/limits/json-size';
import { atCleanUp, cleanUp, serve } from '../support/server';

afterEach(cleanUp);

const HEADERS = { 'content-type': 'application/json' };
const bodyWith = (json: string) => `{"query":"{ __typename }","variables":{"x":${json}}}`;
const listOf = (count: number, item: string) => `[${Array(count).fill(item).join()}]`;

test('the count of objects and lists is that of the parsed value, whatever its texts hold', () => {
  const count = (value: unknown): number =>
    typeof value === 'object' && value !== null
      ? Object.values(value).reduce<number>((n, part) => n + count(part), 1)
      : 0;
  const awkward = fc.string({ unit: fc.constantFrom('"', '\\', '{', '[', ',', 'a') });
  fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 5 }), awkward, (value, name) => {
      const whole = [name, { [name]: value }, name];
      expect(checkJsonSize(JSON.stringify(whole)).objects).toBe(count(whole));
    }),
    { seed: 1 },
  );
});

test('a body past a limit is refused before it is parsed, compressed or not', async () => {
  const server = await serve();
  const post = async (body: string | Buffer, headers = {}) => {
    const reply = await fetch(`${server.url}/graphql`, { method: 'POST', headers: { ...HEADERS, ...headers }, body });
    return [reply.status, await reply.json()];
  };
  const refusal = (limit: string) => [
    413,
    { errors: [{ message: expect.stringContaining(limit), extensions: { code: 'LIMIT_EXCEEDED' } }] },
  ];
  const position = '{"instrument":"A","quantity":1}';
  // The text is cut short, so the parser would have called it broken.
  const million = bodyWith(listOf(1e6, position)).slice(0, -3);
  expect(await post(million)).toEqual(refusal('list of over 250000 objects'));
  expect(await post(gzipSync(million), { 'content-encoding': 'gzip' })).toEqual(refusal('list of over 250000'));
  expect(await post(bodyWith(listOf(5, listOf(250_000, '{}'))))).toEqual(refusal('over 1000000 objects'));
  expect(await post(bodyWith(listOf(11e6, '1')))).toEqual(refusal('over 10000000 values'));
  expect(await post(bodyWith('['.repeat(100_000)))).toEqual(refusal('nested over 100'));
  const answer = [200, { data: { __typename: 'Query' } }];
  expect(await post(bodyWith(listOf(250_000, position)))).toEqual(answer);
  expect(await post(bodyWith(JSON.stringify(listOf(2e6, '{}'))))).toEqual(answer);
});

test('a second body of the largest size waits unread for the first, while small ones pass', async () => {
  const server = await serve();
  const body = Buffer.from(bodyWith(`"${'a'.repeat(LARGEST_BODY - 100)}"`));
  const upload = () => {
    const outgoing = request(`${server.url}/graphql`, {
      method: 'POST',
      headers: { ...HEADERS, 'content-length': body.length },
    });
    return { outgoing, answer: once(outgoing, 'response').then(([response]) => text(response)) };
  };
  const first = upload();
  await new Promise((resolve) => first.outgoing.write(body.subarray(0, -1), resolve));
  const second = upload();
  second.outgoing.end(body);
  const chunked = request(`${server.url}/graphql`, { method: 'POST', headers: HEADERS });
  chunked.write(bodyWith('1'));
  chunked.end();
  expect((await once(chunked, 'response'))[0].statusCode).toBe(200);
  for (let i = 0; i < 200; i++) expect((await server.post('{ __typename }')).errors).toBeUndefined();
  expect(second.outgoing.writableFinished).toBe(false);
  first.outgoing.end(body.subarray(-1));
  expect(await Promise.all([first.answer, second.answer])).toEqual(Array(2).fill(expect.stringContaining('Query')));
});

test('an upload that has stalled holds up no small body, however that is sent', async () => {
  const server = await serve();
  const open = (headers = {}) =>
    request(`${server.url}/graphql`, { method: 'POST', headers: { ...HEADERS, ...headers } });
  const stalled = open().on('error', () => undefined);
  stalled.write(' '.repeat(200_000));
  atCleanUp(() => stalled.destroy());
  await sleep(100);
  const zipped = open({ 'content-encoding': 'gzip' }).end(gzipSync(bodyWith('1')));
  expect((await once(zipped, 'response'))[0].statusCode).toBe(200);
  const slow = open();
  slow.write(bodyWith('1').slice(0, 9));
  await sleep(50);
  expect((await once(slow.end(bodyWith('1').slice(9)), 'response'))[0].statusCode).toBe(200);
});
