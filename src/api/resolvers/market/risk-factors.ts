import { Args, Ctx, Int, Resolver, Root } from 'type-graphql';
import { RiskFactor } from '../../../domain/market/risk-factor';
import { RiskFactorKindEnum } from '../../../domain/types/enums';
import { NullableArg, RequiredArg } from '../../../domain/types/fields';
import { DateScalar } from '../../../domain/types/scalars';
import type { Maybe } from '../../../engine/checks';
import type { FactorKind } from '../../../engine/market/factor';
import { observationsOf } from '../../../engine/market/series/series';
import type { Day } from '../../../engine/market/time/days';
import { saveFactorsWithHistory, saveObservations } from '../../../services/imports/observations';
import type { Page } from '../../../store/database/pages';
import { deleteObservations } from '../../../store/market/observations';
import { deleteFactor, pageOfFactors } from '../../../store/market/risk-factors';
import type { Context } from '../../context';
import { PeriodArgs, periodFilter, SearchArgs } from '../../inputs/arguments';
import { RESCALE } from '../../inputs/descriptions';
import { RiskFactorInput, SeriesInput } from '../../inputs/market';
import { connectionOf, Observation } from '../../results/common';
import { ImportReport } from '../../results/import-report';
import {
  CodeArg,
  DeleteMutation,
  DryRunArg,
  NonNullFieldResolver,
  NonNullMutation,
  NonNullQuery,
  NullableFieldResolver,
  NullableQuery,
} from '../decorators';

const RiskFactorConnection = connectionOf('RiskFactor', RiskFactor);
const RescaleArg = (): ParameterDecorator => NullableArg('rescale', () => Boolean, RESCALE);

@Resolver(() => RiskFactor)
export class RiskFactorResolver {
  @NullableQuery(() => RiskFactor, 'The risk factor with this code, or null if there is none.')
  riskFactor(@CodeArg() code: string, @Ctx() { loaders }: Context): Promise<RiskFactor | null> {
    return loaders.riskFactor.load(code);
  }

  @NonNullQuery(() => RiskFactorConnection, 'The stored risk factors, in the order of their codes.')
  riskFactors(
    @Args(() => SearchArgs) args: SearchArgs,
    @NullableArg('kind', () => RiskFactorKindEnum, 'Keeps only the factors of this kind.') kind: Maybe<FactorKind>,
    @Ctx() { request }: Context,
  ): Promise<Page<RiskFactor>> {
    return request.read(pageOfFactors, args, kind);
  }

  @NullableFieldResolver(() => Observation, 'The last observation, if there is any.')
  latest(@Root() { latestDay, latestValue }: RiskFactor): Observation | null {
    return latestDay === null || latestValue === null ? null : { date: latestDay, value: latestValue };
  }

  @NonNullFieldResolver(() => [Observation], "The factor's history, oldest first.")
  async observations(
    @Root() { id }: RiskFactor,
    @Args(() => PeriodArgs) { from, to }: PeriodArgs,
    @Ctx() { loaders }: Context,
  ): Promise<Observation[]> {
    const isInPeriod = periodFilter(from, to);
    return observationsOf(await loaders.series.load(id)).filter(({ date }) => isInPeriod(date));
  }

  @NonNullMutation(
    () => [RiskFactor],
    'Creates risk factors, or updates those with the same codes. Observations are merged by date into those already stored.',
  )
  saveRiskFactors(
    @RequiredArg('inputs', () => [RiskFactorInput], 'The factors to save, with each code at most once.')
    inputs: RiskFactorInput[],
    @RescaleArg() rescale: Maybe<boolean>,
    @Ctx() { request }: Context,
  ): Promise<RiskFactor[]> {
    return saveFactorsWithHistory(request, inputs, rescale);
  }

  @NonNullMutation(
    () => ImportReport,
    'Merges observations by date into the history of stored factors, as a daily feed needs. It gives the same quality warnings as an import.',
  )
  saveObservations(
    @RequiredArg('series', () => [SeriesInput], 'The new observations of each factor, with each factor at most once.')
    series: SeriesInput[],
    @DryRunArg() dryRun: boolean,
    @RescaleArg() rescale: Maybe<boolean>,
    @Ctx() { request }: Context,
  ): Promise<ImportReport> {
    return saveObservations(request, series, { rescale, dryRun });
  }

  @NonNullMutation(() => Int, 'Removes bad observations. Returns how many of the dates had one.')
  deleteObservations(
    @RequiredArg('riskFactor', () => String, "The factor's code.") code: string,
    @RequiredArg('dates', () => [DateScalar], 'The days to remove.') dates: Day[],
    @Ctx() { request }: Context,
  ): Promise<number> {
    return request.write(deleteObservations, code, dates);
  }

  @DeleteMutation('Deletes a factor with its history, unless it is in use.')
  deleteRiskFactor(@CodeArg() code: string, @Ctx() { request }: Context): Promise<boolean> {
    return request.write(deleteFactor, code);
  }
}
