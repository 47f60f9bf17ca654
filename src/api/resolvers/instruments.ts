import { Args, Ctx, ID, Resolver, Root } from 'type-graphql';
import { Instrument } from '../../domain/instruments/instrument';
import { NullableArg, RequiredArg } from '../../domain/types/fields';
import { CurrencyScalar, DateScalar } from '../../domain/types/scalars';
import type { Maybe } from '../../engine/checks';
import type { Day } from '../../engine/market/time/days';
import { LATEST } from '../../engine/portfolio/holdings-history';
import { pricerOf } from '../../engine/pricing/instruments/registry';
import {
  amendmentDays,
  deleteAmendment,
  deleteInstrument,
  findInstrument,
  pageOfInstruments,
  saveInstruments,
} from '../../store/books/instruments';
import type { Page } from '../../store/database/pages';
import type { Context } from '../context';
import { SearchArgs } from '../inputs/arguments';
import { InstrumentInput } from '../inputs/terms';
import { connectionOf } from '../results/common';
import {
  CodeArg,
  DeleteMutation,
  InstrumentArg,
  NonNullFieldResolver,
  NonNullMutation,
  NonNullQuery,
  NullableQuery,
} from './decorators';

const InstrumentConnection = connectionOf('Instrument', Instrument);

@Resolver(() => Instrument)
export class InstrumentResolver {
  @NullableQuery(
    () => Instrument,
    'The instrument that was saved with this code, or else the one with this generated code. It is null if there is none.',
  )
  instrument(
    @CodeArg() code: string,
    @NullableArg('asOf', () => DateScalar, 'Gives the terms that were in force on this day, instead of the latest.')
    asOf: Maybe<Day>,
    @Ctx() { request }: Context,
  ): Promise<Instrument | undefined> {
    return request.read(findInstrument, code, asOf ?? LATEST);
  }

  @NonNullQuery(() => [DateScalar], 'The days from which an instrument has other terms, earliest first.')
  amendments(@InstrumentArg() code: string, @Ctx() { request }: Context): Promise<Day[]> {
    return request.read(amendmentDays, code);
  }

  /** An unlisted instrument shows its code, as its row number would reveal whether another portfolio held it first. */
  @NonNullFieldResolver(() => ID, 'An identifier that is never reused for another instrument.')
  id(@Root() { id, listed, code }: Instrument): string {
    return listed ? String(id) : code;
  }

  @NonNullQuery(() => InstrumentConnection, 'The instruments that were saved by code, in the order of their codes.')
  instruments(@Args(() => SearchArgs) args: SearchArgs, @Ctx() { request }: Context): Promise<Page<Instrument>> {
    return request.read(pageOfInstruments, args);
  }

  @NonNullFieldResolver(
    () => CurrencyScalar,
    "The currency of the instrument's value. An FX forward's is the currency bought.",
  )
  async currency(@Root() { terms }: Instrument, @Ctx() { request }: Context): Promise<string> {
    return pricerOf(terms).currencies(terms, await request.data.catalog())[0];
  }

  @NonNullMutation(
    () => [Instrument],
    'Creates instruments, or updates those with the same codes. Each is returned with the terms that were saved.',
  )
  saveInstruments(
    @RequiredArg(
      'inputs',
      () => [InstrumentInput],
      'The instruments to save, with each code at most once for each `from`.',
    )
    inputs: InstrumentInput[],
    @Ctx() { request }: Context,
  ): Promise<Instrument[]> {
    return request.write(saveInstruments, inputs);
  }

  @DeleteMutation('Deletes the terms that were saved with this `from`, so that the ones before stay in force.')
  deleteAmendment(
    @InstrumentArg() code: string,
    @RequiredArg('from', () => DateScalar, 'The day that the terms were saved for.') from: Day,
    @Ctx() { request }: Context,
  ): Promise<boolean> {
    return request.write(deleteAmendment, code, from);
  }

  @DeleteMutation(
    'Deletes an instrument with its marks and scenario P&L, unless a position or a trade of any date holds it.',
  )
  deleteInstrument(@CodeArg() code: string, @Ctx() { request }: Context): Promise<boolean> {
    return request.write(deleteInstrument, code);
  }
}
