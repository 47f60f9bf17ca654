import { subscribe, type Client } from '../support/client';
import { DATES, serveFirm } from '../support/firm';
import { cleanUp, serve } from '../support/server';
import { changesOf, hold, revisionOf, savePortfolio, setPrice, write } from './support';

afterEach(cleanUp);

const writeSince = (client: Client, revision: number | null, fields: string) =>
  client.post(`mutation ($revision: Int) @unchangedSince(revision: $revision) { ${fields} }`, { revision });

const future = (code: string, multiplier: number) =>
  `saveInstruments(inputs: [{ code: "${code}", terms: { future: { price: "A", multiplier: ${multiplier} } } }]) { id }`;
const limit = (code: string, maximum: number) =>
  `saveLimit(input: { portfolio: "west", code: "${code}", measure: VALUE_AT_RISK, maximum: ${maximum} }) { id }`;
const DATED = `date: "${DATES[5]}"`;

test("a write is refused over another client's write to the same thing, and only then", async () => {
  const server = await serveFirm();
  // Each case has the other client's write, a write that clashes with it, a word of the refusal, and one that does not.
  for (const [others, clashing, named, unrelated] of [
    [hold('east', 1), hold('east', 2), 'holdings of east', hold('east', 3, DATED)],
    [
      hold('east', 4, DATED),
      `deletePositions(portfolio: "east", ${DATED})`,
      DATES[5],
      savePortfolio('east', 'name: "E"'),
    ],
    [savePortfolio('new'), savePortfolio('new', 'name: "N"'), 'portfolio new', hold('new', 1)],
    [setPrice('A', DATES[7], 99), setPrice('A', DATES[7], 98), `A for ${DATES[7]}`, setPrice('A', DATES[8], 98)],
    [
      setPrice('B', DATES[7], 49),
      `deleteObservations(riskFactor: "B", dates: ["${DATES[7]}"])`,
      'B',
      setPrice('A', DATES[7], 97),
    ],
    [future('F', 1), future('F', 2), 'instrument F', future('G', 2)],
    ['deleteInstrument(code: "F")', future('F', 3), 'instrument F', future('G', 3)],
    [limit('one', 1), limit('one', 2), 'limit one of west', limit('two', 2)],
    [limit('one', 3), 'deletePortfolio(code: "west")', 'limit one of west', hold('west', 1)],
  ]) {
    const read = await revisionOf(server);
    await write(server, others);
    expect((await writeSince(server, read, clashing)).errors).toMatchObject([
      { message: expect.stringContaining(named), extensions: { code: 'CONFLICT' } },
    ]);
    expect(await revisionOf(server)).toBe(read + 1);
    expect((await writeSince(server, read, unrelated)).errors).toBeUndefined();
    expect(await revisionOf(server)).toBe(read + 2);
  }
});

test('an observation that went with its factor counts as changed, even after the code is used again', async () => {
  const server = await serveFirm();
  const create = 'saveRiskFactors(inputs: [{ code: "Z", kind: PRICE, currency: "USD" }]) { id }';
  await write(server, `${create} ${setPrice('Z', DATES[0], 5)}`);
  const read = await revisionOf(server);
  await write(server, `deleteRiskFactor(code: "Z") ${create}`);
  expect((await writeSince(server, read, setPrice('Z', DATES[0], 6))).errors?.[0].message).toContain(
    `Z for ${DATES[0]}`,
  );
});

test('a request does not clash with its own writes, nor with a write of the same value', async () => {
  const server = await serveFirm();
  const read = await revisionOf(server);
  const twice = `a: ${hold('east', 1)} b: ${hold('east', 2)} c: ${setPrice('A', DATES[1], 99)} d: ${setPrice('A', DATES[1], 98)}`;
  expect((await writeSince(server, read, twice)).errors).toBeUndefined();
  expect((await writeSince(server, read, hold('east', 2))).errors).toBeUndefined();
  expect((await writeSince(server, null, hold('east', 3))).errors).toBeUndefined();
  expect((await writeSince(server, 999, hold('east', 4))).errors?.[0].message).toContain('no revision 999');
});

test('of many clients on two servers that write what they read together, one succeeds', async () => {
  const one = await serveFirm();
  const other = await serve({ database: one.database });
  const since = await revisionOf(one);
  const replies = await Promise.all(
    Array.from({ length: 8 }, (_, i) => writeSince(i % 2 ? one : other, since, hold('firm', i + 1))),
  );
  expect(replies.filter(({ errors }) => !errors)).toHaveLength(1);
  expect(await changesOf(one, { since })).toMatchObject([
    { after: { quantity: replies.findIndex(({ errors }) => !errors) + 1 } },
  ]);
});

test("revisionWritten gives the present revision, and then another server's writes that the credential may see", async () => {
  const server = await serveFirm();
  const writer = (await serve({ database: server.database })).as(await server.token('admin', 'admin'));
  const desk = server.as(await server.token('desk', 'reader', ['east']));
  const start = await revisionOf(writer);
  const steps = [
    [hold('east', 1), hold('west', 1)],
    [hold('west', 2), setPrice('A', DATES[1], 99)],
    [savePortfolio('sub', 'parent: "east"')],
    [savePortfolio('sub', 'parent: "west"')],
  ];
  const events = await subscribe(desk, 'subscription { revisionWritten }', async () => {
    const step = steps.shift();
    for (const fields of step ?? []) await write(writer, fields);
    return step ? undefined : 'leave';
  });
  expect(events).toEqual([0, 1, 4, 5, 6].map((later) => ({ data: { revisionWritten: start + later } })));
});
