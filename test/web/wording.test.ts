import { inPageWords } from '../../web/src/api/wording';
import { cleanUp } from '../support/server';
import { serveFirm } from '../support/firm';

afterAll(cleanUp);

test("the server's own refusals come out in the page's words", async () => {
  const server = await serveFirm();
  const analysis = (selection: string, args = '') => `{ portfolio(code: "firm") { analysis${args} { ${selection} } } }`;
  const model = (input: string) => analysis(`risk(model: { ${input} }) { valueAtRisk }`);
  const prices = (text: string) =>
    `mutation { importMarketData(file: { name: "sheet-1.csv", text: ${JSON.stringify(text)} }) { count } }`;
  const cases = [
    [model('historical: { history: { window: 5000 } }'), '“Window” under “More settings”'],
    [model('historical: { decay: 2 }'), '“Decay”'],
    [model('extremeValue: { tailFraction: 0.005 }'), '“Tail fraction”'],
    [model('monteCarlo: { degreesOfFreedom: 1 }'), '“Degrees of freedom”'],
    [analysis('marketValue', '(asOf: "2001-01-01")'), 'choose another date'],
    [
      analysis('marketValue', '(trades: [{ instrument: "X", quantity: 1 }, { instrument: "POINT", quantity: 1 }])'),
      /Trade 2: .*the code POINT/,
    ],
    [analysis('stress(definition: { shocks: [{ kind: PRICE, relative: -2 }] }) { pnl }'), 'Give a smaller shock.'],
    [
      prices('Date,X\n2021-01-04,1'),
      'sheet-1.csv: X is a price, and the file does not say in which currency. Set “Currency”.',
    ],
    [prices('Date,X (USD)\n03/04/2021,1'), 'Set “Date order”: “Day first” or “Month first”.'],
  ] as const;
  for (const [query, words] of cases) {
    const [{ message, extensions }] = (await server.post(query)).errors ?? [];
    const text = inPageWords(message, extensions.argument);
    expect(text).toMatch(words);
    expect(text).not.toMatch(/\b[a-z]+[A-Z]|[A-Z]_[A-Z]|\[\d/);
  }
});
