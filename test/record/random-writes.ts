// These are seeded writes of every kind, on so few codes that they often replace, delete and reuse each other's things.
import { Random } from '../../src/engine/math/random';
import { DATES } from '../support/firm';

/** The days span the turn of a year, as a series is stored by years. */
const DAYS = DATES.filter((date) => date >= '2021-11-01' && date <= '2022-01-31');

export function randomWrites(seed: number) {
  const random = new Random(seed);
  const pick = <Item>(...items: Item[]) => items[random.below(items.length)];
  const level = () => 100 + 4 * random.normal();
  const factor = () => pick('A', 'B', 'X');
  const portfolio = () => pick('top', 'left', 'right');
  const date = () => pick(...DAYS.slice(-8), DAYS[3]);
  const holdingsDate = () => pick(DAYS[0], DAYS[30], DAYS[60]);
  const observations = (days: string[], value = level) =>
    `observations: [${days.map((day) => `{ date: "${day}", value: ${value()} }`)}]`;
  const history = () => observations(DAYS.slice(0, -random.below(6) - 1));
  const model = () => `{ deltaNormal: { covariance: { history: { window: ${pick(20, 30)} } } } }`;
  const bond = () => `{ bond: { curve: "K", couponRate: ${pick(0.03, 0.04)}, maturity: "2030-06-15" } }`;
  const position = (key: string) =>
    `{ key: "${key}", ${pick('instrument: "A"', 'instrument: "B"', 'instrument: "F"', 'instrument: "M"', `terms: ${bond()}, price: ${pick(null, 98)}`)}, quantity: ${pick(10, -7)},
       tags: [{ name: "book", value: "${pick('x', 'y')}" }] }`;
  const positions = () => ['p', 'q', 'r'].filter(() => random.below(3) > 0).map(position);
  const trade = (reference: string) =>
    `{ reference: "${reference}", ${pick('instrument: "A"', 'instrument: "F"', `key: "${reference}", terms: ${bond()}`)}, quantity: ${pick(3, -3)}, price: 100 }`;
  const saveFactor = (code: string) =>
    `saveRiskFactors(inputs: [{ code: "${code}", kind: PRICE, currency: "USD", name: "${pick('One', 'Two')}", ${history()} }], rescale: false) { id }`;
  const saveCurve = (code: string) =>
    `saveCurve(input: { code: "${code}", currency: "USD", quote: ${pick('ZERO_ANNUAL', 'ZERO_CONTINUOUS')}, nodes: [{ tenor: "5Y", riskFactor: "R" }] }) { id }`;
  const saveInstrument = (code: string, more = '') =>
    `saveInstruments(inputs: [{ code: "${code}", terms: { future: { price: "A", multiplier: ${pick(1, 5, 50)} } } ${more} }]) { id }`;
  const savePortfolio = (code: string, parent: string) =>
    `savePortfolio(input: { code: "${code}", currency: "USD", parent: ${parent} }) { id }`;
  const setPositions = (code: string) =>
    `setPositions(portfolio: "${code}", date: "${holdingsDate()}", positions: [${positions()}]) { id }`;
  // The history is too short for capital, so the portfolio that is closed holds only cash.
  const saveOfficialModel = (from: string) =>
    `saveOfficialModel(input: { portfolio: "vault", from: "${from}", baseMultiplier: ${pick(3, 4)}, stressedPeriod: { from: "2020-01-01", to: "2021-01-01" } }) { from }`;
  const saveScenarioPnl = (asOf: string) =>
    `saveScenarioPnl(instrument: "N", asOf: "${asOf}", value: ${level()}, pnl: [{ date: "${asOf}", value: ${level()} }]) { id }`;
  const saveMark = (day: string) =>
    `saveMarks(marks: [{ instrument: "M", date: "${day}", price: ${level()} }]) { count }`;
  const counts = { reports: 2, runs: 0 };
  const recent = (count: number) => count - random.below(2);

  const start = [
    ...['A', 'B'].map(saveFactor),
    `saveRiskFactors(inputs: [{ code: "R", kind: INTEREST_RATE, currency: "USD", ${observations(DAYS, () => level() / 3000)} }]) { id }`,
    saveCurve('K'),
    `saveRiskFactors(inputs: [{ code: "V", kind: VOLATILITY, ${observations(DAYS, () => level() / 500)} }]) { id }`,
    `saveInstruments(inputs: [{ code: "M", terms: ${bond()} }]) { id }`,
    saveMark(DAYS[40]),
    saveInstrument('F'),
    'saveInstruments(inputs: [{ code: "N", terms: { pricedElsewhere: { currency: "USD" } } }]) { id }',
    saveScenarioPnl(DAYS[0]),
    savePortfolio('vault', 'null'),
    `setPositions(portfolio: "vault", date: "${DAYS[0]}", positions: [{ instrument: "USD", quantity: 5 }]) { id }`,
    savePortfolio('notes', 'null'),
    `setPositions(portfolio: "notes", date: "${DAYS[0]}", positions: [{ instrument: "N", quantity: 5 }]) { id }`,
    saveOfficialModel(DAYS[0]),
    saveInstrument('F', `from: "${DAYS[52]}"`),
    savePortfolio('top', 'null'),
    savePortfolio('left', '"top"'),
    ...[DAYS[0], DAYS[60]].map(
      (day) => `setPositions(portfolio: "left", date: "${day}", positions: [${position('p')}]) { id }`,
    ),
    `saveLimit(input: { portfolio: "left", code: "cap", measure: VALUE_AT_RISK, maximum: 0.001, model: ${model()} }) { id }`,
    ...[DAYS[40], DAYS[45]].map(
      (asOf) => `createReport(input: { portfolio: "left", asOf: "${asOf}", model: { deltaNormal: {} } }) { id }`,
    ),
  ];
  const kinds: Record<string, () => string> = {
    saveRiskFactors: () => saveFactor(pick('X', factor())),
    deleteRiskFactor: () => 'deleteRiskFactor(code: "X")',
    saveObservations: () =>
      `saveObservations(series: [{ riskFactor: "${factor()}", ${observations([date()])} }], rescale: false) { count }`,
    deleteObservations: () => `deleteObservations(riskFactor: "${factor()}", dates: ["${date()}", "${date()}"])`,
    importMarketData: () =>
      `importMarketData(file: { name: "a.csv", text: "Date,X,B\\n${date()},${level()},${level()}" }, options: { currency: "USD", rescale: false }) { count }`,
    saveCurve: () => saveCurve(pick('K', 'L', 'L')),
    deleteCurve: () => 'deleteCurve(code: "L")',
    saveSurface: () =>
      `saveSurface(input: { code: "G", nodes: [{ expiry: "${pick('1M', '1Y')}", moneyness: 1, riskFactor: "V" }] }) { id }`,
    deleteSurface: () => 'deleteSurface(code: "G")',
    saveCalendar: () => `saveCalendar(code: "${pick('NYSE', 'OWN')}", holidays: ["${date()}"]) { code }`,
    deleteCalendar: () => `deleteCalendar(code: "${pick('NYSE', 'OWN')}")`,
    saveMarks: () => saveMark(pick(DAYS[40], DAYS[50])),
    importMarks: () => `importMarks(file: { name: "a.csv", text: "Date,M\\n${date()},${level()}" }) { count }`,
    deleteMarks: () => `deleteMarks(instrument: "M", dates: ["${pick(DAYS[40], DAYS[50])}"])`,
    saveInstruments: () => saveInstrument(pick('F', 'G', 'G'), pick('', `from: "${DAYS[52]}"`)),
    deleteAmendment: () => `deleteAmendment(instrument: "F", from: "${DAYS[52]}")`,
    saveSplit: () =>
      `saveSplit(input: { riskFactor: "${factor()}", exDate: "${DAYS[35]}", ratio: ${pick(2, 3)}, pricesAdjusted: ${pick(true, false)} }) { warnings { code } }`,
    deleteSplit: () => `deleteSplit(riskFactor: "${pick('A', 'B')}", exDate: "${DAYS[35]}")`,
    deleteInstrument: () => 'deleteInstrument(code: "G")',
    savePortfolio: () => savePortfolio(pick('left', 'right', 'right'), pick('"top"', '"top"', 'null')),
    deletePortfolio: () => 'deletePortfolio(code: "right")',
    setPositions: () => setPositions(portfolio()),
    importPositions: () =>
      `importPositions(portfolio: "${portfolio()}", date: "${holdingsDate()}", file: { name: "a.csv", text: "Instrument,Quantity\\nB,${pick(1, 2)}" }) { count }`,
    deletePositions: () => `deletePositions(portfolio: "${pick('top', 'left')}", date: "${pick(DAYS[30], DAYS[60])}")`,
    bookTrades: () =>
      `bookTrades(portfolio: "${portfolio()}", date: "${pick(DAYS[30], DAYS[51], DAYS[60])}", trades: [${['s', 't'].map(trade)}]) { count }`,
    cancelTrade: () => `cancelTrade(portfolio: "${pick('top', 'left')}", reference: "${pick('s', 't')}")`,
    saveActualPnl: () =>
      `saveActualPnl(portfolio: "${portfolio()}", days: [{ date: "${DAYS[50]}", value: ${level()} }]) { id }`,
    deleteActualPnl: () => `deleteActualPnl(portfolio: "${pick('top', 'left')}", dates: ["${DAYS[50]}"])`,
    signOffBreach: () =>
      `signOffBreach(id: ${pick(1, 1, 2)}, comment: "${pick('Agreed', 'Noted')}", until: "${DAYS[55]}") { id }`,
    saveScenario: () =>
      `saveScenario(input: { code: "fall", definition: { shocks: [{ kind: PRICE, relative: ${pick(-0.1, -0.2)} }] } }) { id }`,
    deleteScenario: () => 'deleteScenario(code: "fall")',
    saveLimit: () =>
      `saveLimit(input: { portfolio: "${portfolio()}", code: "var", measure: VALUE_AT_RISK, maximum: ${pick(1, 1e6)}, model: ${model()} }) { id }`,
    deleteLimit: () => `deleteLimit(portfolio: "${portfolio()}", code: "var")`,
    createReport() {
      counts.reports++;
      return `createReport(replace: true, input: { portfolio: "top", asOf: "${pick(DAYS[50], DAYS[55])}", model: ${model()} }) { id }`;
    },
    saveOfficialModel: () => saveOfficialModel(DAYS[10]),
    deleteOfficialModel: () => `deleteOfficialModel(portfolio: "vault", from: "${DAYS[10]}")`,
    closeDay() {
      counts.reports++;
      return `closeDay(portfolio: "vault", asOf: "${DAYS[50]}", replace: true) { id }`;
    },
    deleteClose: () => `deleteClose(portfolio: "vault", asOf: "${DAYS[50]}")`,
    saveScenarioPnl: () => saveScenarioPnl(pick(DAYS[50], DAYS[55])),
    deleteScenarioPnl: () => `deleteScenarioPnl(instrument: "N", asOf: "${pick(DAYS[50], DAYS[55])}")`,
    deleteReport: () => `deleteReport(id: ${recent(counts.reports)})`,
    runBacktest() {
      counts.runs++;
      return `runBacktest(wait: true, input: { portfolio: "top", from: "${DAYS[50]}", to: "${DAYS[54]}", model: ${model()} }) { id }`;
    },
    deleteBacktestRun: () => `deleteBacktestRun(id: ${recent(counts.runs)})`,
  };
  /** Each round has every kind of write once, in a new order. */
  const round = () =>
    Object.values(kinds)
      .map((make) => ({ make, rank: random.uniform() }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ make }) => make());
  return { kinds: Object.keys(kinds), writes: [...start, ...Array.from({ length: 6 }, round).flat()] };
}
