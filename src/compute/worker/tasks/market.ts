import type { TermsHistory } from '../../../engine/books/dated-terms';
import type { Market } from '../../../engine/market/market';
import type { Day } from '../../../engine/market/time/days';
import { correlationsOf, volatilitiesOf } from '../../../engine/math/covariance';
import type { GarchParameters, Observation, PrincipalComponent } from '../../../engine/models/covariance/report';
import * as analytics from '../../../engine/pricing/analytics';
import type { Warning } from '../../../engine/warnings';
import type { SharedMarketData } from '../../data/shared-market';
import type { CovarianceSpec } from '../../specs';
import { marketOf } from '../unpacked-data';
import { covarianceReportOf } from '../workspace';

export interface CovarianceSummary {
  readonly riskFactors: readonly string[];
  readonly volatilities: readonly number[];
  readonly warnings: readonly Warning[];
}

export function covarianceSummary(spec: CovarianceSpec): CovarianceSummary {
  const { report, asOf } = covarianceReportOf(spec);
  const { factors, covariance, warnings } = report.estimate;
  return {
    riskFactors: factors.map(({ code }) => code),
    volatilities: [...volatilitiesOf(covariance)],
    warnings: [...asOf.warnings, ...warnings],
  };
}

export const covariances = (spec: CovarianceSpec): number[][] =>
  covarianceReportOf(spec).report.estimate.covariance.dense().toRows();
export const correlations = (spec: CovarianceSpec): number[][] =>
  correlationsOf(covarianceReportOf(spec).report.estimate.covariance).toRows();
export const volatilityHistory = (spec: CovarianceSpec, code: string): Observation[] | null =>
  covarianceReportOf(spec).report.volatilityHistory(code);
export const garchFit = (spec: CovarianceSpec, code: string): GarchParameters | null =>
  covarianceReportOf(spec).report.garchFit(code);
export const components = (spec: CovarianceSpec): PrincipalComponent[] => covarianceReportOf(spec).report.components();
export const loadings = (spec: CovarianceSpec, component: number): number[] => [
  ...covarianceReportOf(spec).report.eigen().vector(component),
];
export const scores = (spec: CovarianceSpec, component: number): Observation[] =>
  covarianceReportOf(spec).report.scores(component);

type SharedMarket = readonly SharedMarketData[];

export const discountFactor = (market: SharedMarket, curve: string, maturity: Day, asOf?: Day): number | null =>
  analytics.discountFactor(marketOf(market), curve, maturity, asOf);

export const surfaceVolatility = (
  market: SharedMarket,
  surface: string,
  expiry: Day,
  moneyness: number,
  asOf?: Day,
): number | null => analytics.surfaceVolatility(marketOf(market), surface, expiry, moneyness, asOf);

export interface Warned {
  readonly warnings: readonly Warning[];
}

/** An instrument's analytics take the terms that are in force on their date. The history is in today's shares. */
function analyticsOf<Kind, Figures>(
  compute: (market: Market, terms: Kind, asOf: Day | undefined) => Figures,
  shared: SharedMarket,
  code: string,
  history: TermsHistory,
  asOf: Day | undefined,
): Figures & Warned {
  const market = marketOf(shared);
  const terms = analytics.termsInForce(market, history, asOf);
  return { ...compute(market, terms as Kind, asOf), warnings: analytics.analyticsWarnings(market, code, terms, asOf) };
}

export const bondAnalytics = (
  market: SharedMarket,
  code: string,
  history: TermsHistory,
  asOf?: Day,
): analytics.BondAnalytics & Warned => analyticsOf(analytics.bondAnalytics, market, code, history, asOf);

export const optionAnalytics = (
  market: SharedMarket,
  code: string,
  history: TermsHistory,
  asOf?: Day,
): analytics.OptionAnalytics & Warned => analyticsOf(analytics.optionAnalytics, market, code, history, asOf);
