// Each kind of stored thing says here how the change log names it and shows it.
import { BacktestRun } from '../../domain/backtest-run';
import { ActualPnl } from '../../domain/books/actual-pnl';
import { Split } from '../../domain/books/split';
import { Trade } from '../../domain/books/trade';
import { Breach } from '../../domain/breach';
import { Calendar } from '../../domain/market/calendar';
import { Curve } from '../../domain/market/curve';
import { Amendment } from '../../domain/instruments/amendment';
import { Instrument } from '../../domain/instruments/instrument';
import { Limit } from '../../domain/limit';
import { Mark } from '../../domain/market/mark';
import { Surface } from '../../domain/market/surface';
import { DailyClose } from '../../domain/official/daily-close';
import { OfficialModel } from '../../domain/official/official-model';
import { ScenarioPnl } from '../../domain/official/scenario-pnl';
import { HoldingSet, Portfolio } from '../../domain/portfolio';
import { Report, SERIES_OF_CLOSES } from '../../domain/report';
import type { ChangeEntry, StampName } from '../../domain/revision';
import { RiskFactor } from '../../domain/market/risk-factor';
import { Scenario } from '../../domain/scenario';
import type { DatedTerms } from '../../engine/books/dated-terms';
import { inputFormOf } from '../../engine/declarations/input-form';
import { PAR_SWAP, RATE_INDEX } from '../../engine/market/objects/curve-definition';
import { observationsOf } from '../../engine/market/series/series';
import { formatDay, type Period } from '../../engine/market/time/days';
import { RISK_MODEL } from '../../engine/models/registry';
import { dateOfHoldings } from '../../engine/portfolio/holdings-history';
import { termsInputOf } from '../../engine/pricing/terms';
import { SCENARIO_DEFINITION } from '../../engine/stress/scenario-definition';
import { decodeChunks } from '../market/series-codec';
import type { EntityClass } from './history-tables';

/** The code, the key and the date together tell a thing from the others of its subject. */
export interface Identity extends Partial<Pick<ChangeEntry, 'key' | 'date' | 'portfolioId'>> {
  readonly code: string;
}

export type PortfolioCode = (id: number) => string;

/** Each row of this table is one thing. */
export interface SubjectTable<Row extends object = object> {
  readonly subject: ChangeEntry['subject'];
  readonly entity: EntityClass<Row>;
  /** Only the rows that meet this SQL condition are things of their own. */
  readonly condition?: string;
  identify(row: NoInfer<Row>, portfolioCode: PortfolioCode): Identity;
}

export interface RowSubject<Row extends object = object> extends SubjectTable<Row> {
  /** Returns the thing in the shape of the input that saves it. */
  inputOf(row: Row, portfolioCode: PortfolioCode, instrumentInput?: object): object;
  /** A row that holds an instrument names it here. `inputOf` is then given the input that stands for that instrument. */
  instrumentIdOf?(row: Row): number;
  /** The row holds more than its input, so replacing it is a change even if the input stays the same. */
  readonly holdsResults?: boolean;
}

function pick<Row>(row: Row, ...names: (keyof Row)[]): object {
  return Object.fromEntries(names.map((name) => [name, row[name]]));
}

const byCode = ({ code }: { readonly code: string }): Identity => ({ code });

function ofPortfolio({ portfolioId }: { readonly portfolioId: number }, portfolioCode: PortfolioCode): Identity {
  return { code: portfolioCode(portfolioId), portfolioId };
}

const periodInput = ({ from, to }: Period): object => ({ from: formatDay(from), to: formatDay(to) });

function datedTermsInput({ from, terms }: DatedTerms): object {
  return { terms: termsInputOf(terms), ...(from === null ? {} : { from: formatDay(from) }) };
}

/** The change log shows holdings by their positions, as position-changes.ts does. */
export const HOLDINGS: SubjectTable<HoldingSet> = {
  subject: 'HOLDINGS',
  entity: HoldingSet,
  identify: (set, portfolioCode) => ({
    ...ofPortfolio(set, portfolioCode),
    date: dateOfHoldings(set.since),
  }),
};

const rowSubject = <Row extends object>(definition: RowSubject<Row>): RowSubject => definition;

export const ROW_SUBJECTS: readonly RowSubject[] = [
  rowSubject({
    subject: 'RISK_FACTOR',
    entity: RiskFactor,
    identify: byCode,
    inputOf: (factor) => ({
      ...pick(factor, 'code', 'kind', 'name', 'currency', 'baseCurrency', 'shockType', 'proxy'),
      ...(factor.calendar === null ? {} : { calendar: factor.calendar }),
    }),
  }),
  rowSubject({
    subject: 'SPLIT',
    entity: Split,
    identify: ({ riskFactor, exDate }) => ({ code: riskFactor, date: exDate }),
    inputOf: (split) => ({ ...pick(split, 'riskFactor', 'ratio', 'pricesAdjusted'), exDate: formatDay(split.exDate) }),
  }),
  rowSubject({
    subject: 'CURVE',
    entity: Curve,
    identify: byCode,
    inputOf: (curve) => ({
      ...pick(curve, 'code', 'currency', 'quote', 'dayCount', 'nodes'),
      ...(curve.index && { index: inputFormOf(RATE_INDEX, curve.index) }),
      ...(curve.swaps && { swaps: inputFormOf(PAR_SWAP, curve.swaps) }),
    }),
  }),
  rowSubject({
    subject: 'SURFACE',
    entity: Surface,
    identify: byCode,
    inputOf: (surface) => pick(surface, 'code', 'nodes'),
  }),
  rowSubject({
    subject: 'CALENDAR',
    entity: Calendar,
    identify: byCode,
    inputOf: ({ code, addedHolidays }) => ({ code, holidays: addedHolidays.map(formatDay) }),
  }),
  rowSubject({
    subject: 'INSTRUMENT',
    entity: Instrument,
    // An unlisted instrument is part of the positions that hold it.
    condition: '"listed"',
    identify: ({ code, termsFrom }) => ({ code, date: termsFrom }),
    inputOf: ({ code, name, terms, termsFrom }) => ({ code, name, ...datedTermsInput({ terms, from: termsFrom }) }),
  }),
  rowSubject({
    subject: 'INSTRUMENT',
    entity: Amendment,
    identify: ({ instrument, from }) => ({ code: instrument, date: from }),
    inputOf: (amendment) => ({ code: amendment.instrument, ...datedTermsInput(amendment) }),
  }),
  rowSubject({
    subject: 'SCENARIO_PNL',
    entity: ScenarioPnl,
    identify: ({ instrument, asOf }) => ({ code: instrument, date: asOf }),
    inputOf: ({ instrument, asOf, value, pnl }) => ({
      instrument,
      asOf: formatDay(asOf),
      value,
      pnl: observationsOf(decodeChunks([pnl])).map((each) => ({ ...each, date: formatDay(each.date) })),
    }),
  }),
  rowSubject({
    subject: 'MARK',
    entity: Mark,
    identify: ({ instrument, date }) => ({ code: instrument, date }),
    inputOf: ({ instrument, date, price }) => ({ instrument, date: formatDay(date), price }),
  }),
  rowSubject({
    subject: 'PORTFOLIO',
    entity: Portfolio,
    identify: ({ id, code }) => ({ code, portfolioId: id }),
    inputOf: (portfolio, portfolioCode) => ({
      ...pick(portfolio, 'code', 'currency', 'name'),
      parent: portfolio.parentId === null ? null : portfolioCode(portfolio.parentId),
    }),
  }),
  rowSubject({
    subject: 'TRADE',
    entity: Trade,
    holdsResults: true,
    identify: (trade, portfolioCode) => ({
      ...ofPortfolio(trade, portfolioCode),
      key: trade.reference,
      date: trade.date,
    }),
    instrumentIdOf: ({ instrumentId }) => instrumentId,
    inputOf: (trade, _, instrumentInput) => ({
      ...pick(trade, 'reference', 'key'),
      ...instrumentInput,
      ...pick(trade, 'quantity', trade.price === null ? 'cash' : 'price', 'tags'),
    }),
  }),
  rowSubject({
    subject: 'ACTUAL_PNL',
    entity: ActualPnl,
    holdsResults: true,
    identify: (pnl, portfolioCode) => ({ ...ofPortfolio(pnl, portfolioCode), date: pnl.date }),
    inputOf: ({ date, value }) => ({ date: formatDay(date), value }),
  }),
  rowSubject({
    subject: 'SCENARIO',
    entity: Scenario,
    identify: byCode,
    inputOf: ({ code, name, definition }) => ({ code, name, definition: inputFormOf(SCENARIO_DEFINITION, definition) }),
  }),
  rowSubject({
    subject: 'LIMIT',
    entity: Limit,
    identify: (limit, portfolioCode) => ({ ...ofPortfolio(limit, portfolioCode), key: limit.code }),
    inputOf: (limit, portfolioCode) => ({
      portfolio: portfolioCode(limit.portfolioId),
      ...pick(limit, 'code', 'measure', 'maximum', 'confidence', 'horizonDays', 'scenario', 'warnAt'),
      temporary: limit.temporary && { maximum: limit.temporary.maximum, ...periodInput(limit.temporary) },
      model: inputFormOf(RISK_MODEL, limit.model),
    }),
  }),
  rowSubject({
    subject: 'REPORT',
    entity: Report,
    // The report of a close is part of that close.
    condition: `"series" <> '${SERIES_OF_CLOSES}'`,
    holdsResults: true,
    identify: (report, portfolioCode) => ({
      ...ofPortfolio(report, portfolioCode),
      key: report.series,
      date: report.asOf,
    }),
    inputOf: (report, portfolioCode) => ({
      portfolio: portfolioCode(report.portfolioId),
      asOf: formatDay(report.asOf),
      ...pick(report, 'series', 'confidence', 'horizonDays'),
      model: inputFormOf(RISK_MODEL, report.model),
    }),
  }),
  rowSubject({
    subject: 'OFFICIAL_MODEL',
    entity: OfficialModel,
    identify: (official, portfolioCode) => ({ ...ofPortfolio(official, portfolioCode), date: official.from }),
    inputOf: (official, portfolioCode) => ({
      portfolio: portfolioCode(official.portfolioId),
      from: formatDay(official.from),
      model: inputFormOf(RISK_MODEL, official.model),
      stressedPeriod: periodInput(official.stressedPeriod),
      ...pick(official, 'baseMultiplier', 'comment'),
    }),
  }),
  rowSubject({
    subject: 'CLOSE',
    entity: DailyClose,
    holdsResults: true,
    identify: (close, portfolioCode) => ({ ...ofPortfolio(close, portfolioCode), date: close.asOf }),
    inputOf: ({ portfolioId, asOf }, portfolioCode) => ({
      portfolio: portfolioCode(portfolioId),
      asOf: formatDay(asOf),
    }),
  }),
  rowSubject({
    subject: 'BREACH',
    entity: Breach,
    identify: (breach, portfolioCode) => ({
      ...ofPortfolio(breach, portfolioCode),
      key: String(breach.id),
      date: breach.lastDate,
    }),
    // No input saves a breach, so it is shown with the fields that a query would give.
    inputOf: (breach) => ({
      ...pick(breach, 'limit', 'measure', 'currency', 'status', 'value', 'maximum'),
      firstDate: formatDay(breach.firstDate),
      lastDate: formatDay(breach.lastDate),
      signOffs: breach.signOffs.map(({ until, ...signOff }) => ({
        ...signOff,
        until: until === null ? null : formatDay(until),
      })),
    }),
  }),
  rowSubject({
    subject: 'BACKTEST',
    entity: BacktestRun,
    identify: (run, portfolioCode) => ({ ...ofPortfolio(run, portfolioCode), key: String(run.id) }),
    // The change log does not list runs.
    inputOf: () => ({}),
  }),
];

/** A change to one of these subjects outdates whatever any process has cached under that stamp. */
export const OUTDATED_STAMPS: Partial<Record<ChangeEntry['subject'], StampName>> = {
  OBSERVATION: 'marketStamp',
  RISK_FACTOR: 'marketStamp',
  CURVE: 'marketStamp',
  SURFACE: 'marketStamp',
  CALENDAR: 'marketStamp',
  MARK: 'marketStamp',
  SCENARIO_PNL: 'marketStamp',
  INSTRUMENT: 'instrumentsStamp',
  SPLIT: 'instrumentsStamp',
  PORTFOLIO: 'portfoliosStamp',
};
