// Each kind of stored thing says here how the change log names it and shows it.
import { BacktestRun } from '../../domain/backtest-run';
import { Curve } from '../../domain/curve';
import { Instrument } from '../../domain/instruments/instrument';
import { Limit } from '../../domain/limit';
import { Portfolio } from '../../domain/portfolio';
import { Report } from '../../domain/report';
import type { ChangeEntry, StampName } from '../../domain/revision';
import { RiskFactor } from '../../domain/risk-factor';
import { Scenario } from '../../domain/scenario';
import { inputFormOf } from '../../engine/declarations/input-form';
import { formatDay } from '../../engine/market/time/days';
import { RISK_MODEL } from '../../engine/models/registry';
import { termsInputOf } from '../../engine/pricing/terms';
import { SCENARIO_DEFINITION } from '../../engine/stress/scenario-definition';
import type { EntityClass } from './history-tables';

/** The code, the key and the date together tell a thing from the others of its subject. */
export interface Description extends Partial<Pick<ChangeEntry, 'key' | 'date' | 'portfolioId'>> {
  readonly code: string;
  /** This is the thing in the shape of the input that saves it. */
  readonly input: object;
}

export interface RowSubject<Row extends object = object> {
  readonly subject: ChangeEntry['subject'];
  readonly entity: EntityClass<Row>;
  /** Only the rows that meet this SQL condition are things of their own. */
  readonly condition?: string;
  /** The input does not say all that is stored, so a row that is replaced has changed even if its input has not. */
  readonly isComputed?: boolean;
  describe(row: Row, portfolioCode: (id: number) => string): Description;
}

const rowSubject = <Row extends object>(definition: RowSubject<Row>): RowSubject => definition;

export const ROW_SUBJECTS: readonly RowSubject[] = [
  rowSubject({
    subject: 'RISK_FACTOR',
    entity: RiskFactor,
    describe: ({ code, kind, name, currency, baseCurrency, shockType, proxy }) => ({
      code,
      input: { code, kind, name, currency, baseCurrency, shockType, proxy },
    }),
  }),
  rowSubject({
    subject: 'CURVE',
    entity: Curve,
    describe: ({ code, currency, quote, dayCount, nodes }) => ({
      code,
      input: { code, currency, quote, dayCount, nodes },
    }),
  }),
  rowSubject({
    subject: 'INSTRUMENT',
    entity: Instrument,
    // An unlisted instrument is part of the positions that hold it.
    condition: '"listed"',
    describe: ({ code, name, terms }) => ({ code, input: { code, name, terms: termsInputOf(terms) } }),
  }),
  rowSubject({
    subject: 'PORTFOLIO',
    entity: Portfolio,
    describe: ({ id, code, currency, name, parentId }, portfolioCode) => ({
      code,
      portfolioId: id,
      input: { code, currency, name, parent: parentId === null ? null : portfolioCode(parentId) },
    }),
  }),
  rowSubject({
    subject: 'SCENARIO',
    entity: Scenario,
    describe: ({ code, name, definition }) => ({
      code,
      input: { code, name, definition: inputFormOf(SCENARIO_DEFINITION, definition) },
    }),
  }),
  rowSubject({
    subject: 'LIMIT',
    entity: Limit,
    describe({ portfolioId, code, measure, maximum, model: choice, confidence, horizonDays, scenario }, portfolioCode) {
      const portfolio = portfolioCode(portfolioId);
      const model = inputFormOf(RISK_MODEL, choice);
      const input = { portfolio, code, measure, maximum, model, confidence, horizonDays, scenario };
      return { code: portfolio, key: code, portfolioId, input };
    },
  }),
  rowSubject({
    subject: 'REPORT',
    entity: Report,
    isComputed: true,
    describe({ portfolioId, series, asOf, model: choice, confidence, horizonDays }, portfolioCode) {
      const portfolio = portfolioCode(portfolioId);
      const model = inputFormOf(RISK_MODEL, choice);
      const input = { portfolio, series, asOf: formatDay(asOf), model, confidence, horizonDays };
      return { code: portfolio, key: series, date: asOf, portfolioId, input };
    },
  }),
  rowSubject({
    subject: 'BACKTEST',
    entity: BacktestRun,
    describe: ({ id, portfolioId }, portfolioCode) => ({
      code: portfolioCode(portfolioId),
      key: String(id),
      portfolioId,
      input: {},
    }),
  }),
];

/** A change to one of these subjects outdates whatever any process has cached under that stamp. */
export const OUTDATED_STAMPS: Partial<Record<ChangeEntry['subject'], StampName>> = {
  OBSERVATION: 'marketStamp',
  RISK_FACTOR: 'marketStamp',
  CURVE: 'marketStamp',
  INSTRUMENT: 'instrumentsStamp',
  PORTFOLIO: 'portfoliosStamp',
};
