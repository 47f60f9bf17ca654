import { read, refusalOf, saveTerms, setHoldings, write } from '../books/support';
import { approve } from '../official/support';
import { changesOf, revisionOf } from '../record/support';
import { DATES, LAST } from '../support/firm';
import { cleanUp } from '../support/server';
import { CURVE, mark, serveMarkets, SURFACE, TODAY } from './support';

afterEach(cleanUp);

const saveCalendar = (code: string, ...days: string[]) =>
  `saveCalendar(code: "${code}", holidays: ${JSON.stringify(days)}) { code }`;
const giveCalendar = (calendar: string) =>
  `saveRiskFactors(inputs: [{ code: "A", kind: PRICE, calendar: "${calendar}" }]) { calendar { code } }`;

test('a curve, a surface and an option give back what they were saved with', async () => {
  const server = await serveMarkets();
  // An update that leaves out the index and the swaps keeps them, as a new download of the quotes does.
  await write(server, CURVE.replace(/swaps: .*\n.*?\},/, ''));
  expect(
    await read(
      server,
      `{ curve(code: "SOFR") { index { fixings { code } calendar { code } tenor dayCount } swaps { settlementDays paymentLagDays discountCurve { code } } }
         surfaces { nodes { nodes { expiry moneyness riskFactor { code } } } } instrument(code: "PUT") { ... on Option { surface { code } } } }`,
    ),
  ).toEqual({
    curve: {
      index: { fixings: { code: 'FIX' }, calendar: { code: 'USGS' }, tenor: null, dayCount: 'ACT_360' },
      swaps: { settlementDays: 2, paymentLagDays: 2, discountCurve: null },
    },
    surfaces: {
      nodes: [
        {
          nodes: [
            { expiry: '6M', moneyness: 0.9, riskFactor: { code: 'V1' } },
            { expiry: '6M', moneyness: 1.1, riskFactor: { code: 'V2' } },
          ],
        },
      ],
    },
    instrument: { surface: { code: 'G' } },
  });
});

test('a built-in calendar gains and loses holidays, and one of its own is replaced whole', async () => {
  const server = await serveMarkets();
  const revision = await revisionOf(server);
  const july = async () =>
    JSON.stringify(await read(server, '{ calendars { code holidays(from: "2024-07-01", to: "2024-07-31") } }'));
  const before = await july();
  await write(server, `a: ${saveCalendar('USGS', '2024-07-06', '2024-07-05')} b: ${saveCalendar('OWN', '2024-07-01')}`);
  await write(server, saveCalendar('OWN', '2024-07-02'));
  expect(await july()).toContain(
    '{"code":"OWN","holidays":["2024-07-02"]},{"code":"USGS","holidays":["2024-07-04","2024-07-05"]}',
  );
  expect(await changesOf(server, { since: revision, code: 'OWN' })).toMatchObject([
    { subject: 'CALENDAR', before: null },
    { before: { holidays: ['2024-07-01'] }, after: { holidays: ['2024-07-02'] } },
  ]);
  expect(
    await write(
      server,
      'a: deleteCalendar(code: "USGS") b: deleteCalendar(code: "OWN") c: deleteCalendar(code: "NYSE")',
    ),
  ).toEqual({ a: true, b: true, c: false });
  expect(await july()).toBe(before);
});

test('nothing that is in use can be deleted, or changed so that it no longer fits', async () => {
  const server = await serveMarkets();
  await write(server, `${saveCalendar('OWN')} ${giveCalendar('OWN')}`);
  for (const [mutation, message] of [
    ['deleteCalendar(code: "OWN")', 'used by the risk factor A'],
    ['deleteSurface(code: "G")', 'used by the instrument PUT'],
    ['deleteRiskFactor(code: "FIX")', 'used by the curve SOFR'],
    ['deleteRiskFactor(code: "V1")', 'used by the surface G'],
    [giveCalendar('MARS'), 'no calendar MARS'],
    [
      CURVE.replace('PAR_SWAP', 'ZERO_ANNUAL').replace(/swaps: .*\n.*?\},/, 'index: null,'),
      'does not fit the instrument NOTE',
    ],
  ])
    expect(await refusalOf(server, mutation)).toContain(message);
});

test("a new holiday moves a held swap's payment at once", async () => {
  const server = await serveMarkets();
  const swap = '{ swap: { curve: "SOFR", payFixed: true, fixedRate: 0.01, maturity: "2024-07-03" } }';
  await write(server, `${saveTerms('SWAP', swap)} ${setHoldings(null, '{ instrument: "SWAP", quantity: 1e6 }')}`);
  const lastPayment = async () => {
    type Data = { portfolio: { analysis: { cashFlows: { date: string }[] } } };
    return (
      await read<Data>(server, '{ portfolio(code: "book") { analysis { cashFlows { date } } } }')
    ).portfolio.analysis.cashFlows.at(-1)?.date;
  };
  expect(await lastPayment()).toBe('2024-07-03');
  await write(server, saveCalendar('USGS', '2024-07-03'));
  expect(await lastPayment()).toBe('2024-07-05');
});

test('the principal components of a curve leave out the one that discounts it', async () => {
  const server = await serveMarkets();
  await write(
    server,
    `saveCurve(input: { code: "TERM", currency: "USD", quote: PAR_SWAP, nodes: [{ tenor: "2Y", riskFactor: "FIX" }],
      index: { fixings: "FIX", calendar: "USGS", tenor: "3M" }, swaps: { floatingPerYear: 4, discountCurve: "SOFR" } }) { code }`,
  );
  expect(await read(server, '{ principalComponents(curve: "TERM") { riskFactors { code } } }')).toEqual({
    principalComponents: { riskFactors: [{ code: 'FIX' }] },
  });
});

test('under an official model, a feed may send marks, and only an admin changes a surface or a calendar', async () => {
  const server = await serveMarkets();
  await write(server, setHoldings(DATES[0], '{ instrument: "PUT", quantity: 1 }, { instrument: "NOTE", quantity: 1 }'));
  await write(server, approve(LAST - 5));
  const feed = server.as(await server.token('feed', 'feed'));
  const writer = server.as(await server.token('writer', 'writer'));
  await write(feed, mark('PUT', TODAY, 30));
  for (const mutation of [
    SURFACE.replace('1.1', '1.2'),
    saveCalendar('USGS', '2030-01-02'),
    giveCalendar('NYSE'),
    CURVE.replace('paymentLagDays: 2', 'paymentLagDays: 1'),
  ])
    expect(await refusalOf(writer, mutation)).toMatch(/^FORBIDDEN.*official model of book/);
  await write(writer, saveCalendar('EUTA', '2030-01-02'));
});

test('a day on which every market is closed lacks no data, and cannot be closed', async () => {
  const server = await serveMarkets();
  await write(server, `${setHoldings(DATES[0], '{ instrument: "A", quantity: 1 }')} ${giveCalendar('NYSE')}`);
  await write(server, `${approve(LAST - 30)} deleteObservations(riskFactor: "A", dates: ["2024-01-15"])`);
  expect(await refusalOf(server, 'closeDay(portfolio: "book", asOf: "2024-01-15") { id }')).toContain(
    "None of the portfolio's markets is open on 2024-01-15",
  );
});
