import { Ctx, Float, Resolver, Root } from 'type-graphql';
import { Instrument } from '../../../domain/instruments/instrument';
import { ScenarioPnl } from '../../../domain/official/scenario-pnl';
import { NullableArg, RequiredArg } from '../../../domain/types/fields';
import { DateScalar } from '../../../domain/types/scalars';
import type { Maybe } from '../../../engine/checks';
import { observationsOf } from '../../../engine/market/series/series';
import type { Day } from '../../../engine/market/time/days';
import { LATEST } from '../../../engine/portfolio/holdings-history';
import { seriesFrom } from '../../../services/imports/observations';
import { decodeChunks } from '../../../store/market/series-codec';
import { deleteScenarioPnl, findScenarioPnl, saveScenarioPnl } from '../../../store/official/scenario-pnl';
import type { Context } from '../../context';
import { ObservationInput } from '../../inputs/market';
import { Observation } from '../../results/common';
import { DeleteMutation, InstrumentArg, NonNullFieldResolver, NonNullMutation, NullableQuery } from '../decorators';

const AsOfArg = (): ParameterDecorator =>
  RequiredArg('asOf', () => DateScalar, 'The day on which the instrument was valued.');

@Resolver(() => ScenarioPnl)
export class ScenarioPnlResolver {
  @NullableQuery(() => ScenarioPnl, 'The scenario P&L that an analysis of a day would use, or null if there is none.')
  scenarioPnl(
    @InstrumentArg() code: string,
    @NullableArg('asOf', () => DateScalar, 'The day of the analysis. By default, the latest scenario P&L is returned.')
    asOf: Maybe<Day>,
    @Ctx() { request }: Context,
  ): Promise<ScenarioPnl | null> {
    return request.read(findScenarioPnl, code, asOf ?? LATEST);
  }

  @NonNullFieldResolver(
    () => [Observation],
    "One unit's P&L under each past day's move, oldest first. A gain is positive.",
  )
  pnl(@Root() { pnl }: ScenarioPnl): Observation[] {
    return observationsOf(decodeChunks([pnl]));
  }

  @NonNullMutation(
    () => Instrument,
    'Stores the value and the scenario P&L of an instrument that is priced elsewhere. It replaces those of the same instrument and `asOf`.',
  )
  saveScenarioPnl(
    @InstrumentArg() code: string,
    @AsOfArg() asOf: Day,
    @RequiredArg('value', () => Float, "The value of one unit on `asOf`, in the instrument's currency.") value: number,
    @RequiredArg(
      'pnl',
      () => [ObservationInput],
      "One unit's P&L under each past day's move, in the instrument's currency. A gain is positive. The figure of `asOf` itself also serves as that day's hypothetical P&L.",
    )
    pnl: ObservationInput[],
    @Ctx() { request }: Context,
  ): Promise<Instrument> {
    return request.write(saveScenarioPnl, code, { asOf, value, ...seriesFrom(code, pnl, 'pnl') });
  }

  @DeleteMutation("Deletes an instrument's value and scenario P&L of one day.")
  deleteScenarioPnl(
    @InstrumentArg() code: string,
    @AsOfArg() asOf: Day,
    @Ctx() { request }: Context,
  ): Promise<boolean> {
    return request.write(deleteScenarioPnl, code, asOf);
  }
}
