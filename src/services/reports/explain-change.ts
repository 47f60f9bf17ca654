import type { RequestContext } from '../../compute/request-context';
import type { Report } from '../../domain/report';
import type { Maybe } from '../../engine/checks';
import { badInput } from '../../engine/errors';
import { formatDay, type Day } from '../../engine/market/time/days';
import { ChosenModel, type ModelChoice } from '../../engine/models/registry';
import { BookAnalysis } from '../analyses/book-analysis';
import type { ComputedRisk } from '../analyses/risks';
import type { ReportRequest } from './draft-report';

/** These are the parts of a change of VaR that are computed on today's data. */
export interface ComputedParts {
  readonly marketLevels: number;
  readonly historyWindow: number;
  readonly trades: number;
}

/** VaR is computed at four stages, each of which changes one more thing from the earlier report to the later one. */
export type Stages<Figure> = readonly [start: Figure, atLaterLevels: Figure, inLaterWindow: Figure, end: Figure];

export interface ExplainedChange extends ComputedParts {
  readonly from: Report;
  readonly to: Report;
  readonly total: number;
  readonly corrections: number;
  readonly stages: Stages<ComputedRisk>;
}

export function partsBetween([start, atLaterLevels, inLaterWindow, end]: Stages<number>): ComputedParts {
  return {
    marketLevels: atLaterLevels - start,
    historyWindow: inLaterWindow - atLaterLevels,
    trades: end - inLaterWindow,
  };
}

/** Returns how much of the change between two frozen figures the stages leave unexplained. */
export function correctionsBetween(frozenFrom: number, frozenTo: number, [start, , , end]: Stages<number>): number {
  return frozenTo - end - (frozenFrom - start);
}

export function mapStages<From, To>([a, b, c, d]: Stages<From>, convert: (stage: From) => To): Stages<To> {
  return [convert(a), convert(b), convert(c), convert(d)];
}

export type ReportSettings = Pick<ReportRequest, 'model' | 'confidence' | 'horizonDays'>;

/** Settings are the same if they mean the same, whichever of their defaults were spelt out. */
export function haveSameSettings(one: ReportSettings, other: ReportSettings): boolean {
  return (
    one.confidence === other.confidence &&
    one.horizonDays === other.horizonDays &&
    new ChosenModel(one.model).isSameAs(new ChosenModel(other.model))
  );
}

/** Returns the same model with its window ending on `day`, unless the window has an end of its own. */
function withWindowTo(choice: Maybe<ModelChoice>, day: Day): ModelChoice {
  const model = new ChosenModel(choice);
  const history = model.history();
  return model.withHistory({ ...history, to: history.to ?? day });
}

/** Moves the market's levels, then the window, and then the holdings, from one report's date to the other's. */
export async function explainChange(context: RequestContext, from: Report, to: Report): Promise<ExplainedChange> {
  const portfolio = (await context.data.hierarchy()).owner(to);
  if (!haveSameSettings(from, to) || from.currency !== to.currency) {
    throw badInput(
      `The reports of ${formatDay(from.asOf)} and ${formatDay(to.asOf)} differ in model, confidence, horizon or currency, so they do not compare.`,
      'since',
    );
  }
  if (portfolio.currency !== to.currency)
    throw badInput(`change does not apply now that ${portfolio.code} is no longer in ${to.currency}. Leave it out.`);
  const settings = { confidence: to.confidence, horizonDays: to.horizonDays, timeDecay: false };
  const riskOf = async (holdingsDate: Day, asOf: Day, model: Maybe<ModelChoice>): Promise<ComputedRisk> =>
    (await BookAnalysis.of(context, portfolio, { asOf, holdingsDate })).risk(model, settings);
  const stages = await Promise.all([
    riskOf(from.asOf, from.asOf, to.model),
    riskOf(from.asOf, to.asOf, withWindowTo(to.model, from.asOf)),
    riskOf(from.asOf, to.asOf, to.model),
    riskOf(to.asOf, to.asOf, to.model),
  ]);
  const figures = mapStages(stages, ({ summary }) => summary.valueAtRisk);
  return {
    from,
    to,
    stages,
    total: to.valueAtRisk - from.valueAtRisk,
    ...partsBetween(figures),
    corrections: correctionsBetween(from.valueAtRisk, to.valueAtRisk, figures),
  };
}
