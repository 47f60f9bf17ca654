import { Args, Ctx, Int, Resolver } from 'type-graphql';
import { RequiredArg } from '../../../domain/types/fields';
import { DateScalar } from '../../../domain/types/scalars';
import type { Day } from '../../../engine/market/time/days';
import { storeMarks } from '../../../services/imports/store-marks';
import { deleteMarks, marksOf } from '../../../store/market/marks';
import type { Context } from '../../context';
import { PeriodArgs, periodOf } from '../../inputs/arguments';
import { MarkInput } from '../../inputs/market';
import { Observation } from '../../results/common';
import { ImportReport } from '../../results/import-report';
import { DryRunArg, InstrumentArg, NonNullMutation, NonNullQuery } from '../decorators';

@Resolver()
export class MarkResolver {
  @NonNullQuery(() => [Observation], "A saved instrument's marks as they were given, oldest first.")
  async marks(
    @InstrumentArg() code: string,
    @Args(() => PeriodArgs) { from, to }: PeriodArgs,
    @Ctx() { request }: Context,
  ): Promise<Observation[]> {
    const marks = await request.read(marksOf, code, periodOf(from, to));
    return marks.map(({ date, price }) => ({ date, value: price }));
  }

  @NonNullMutation(
    () => ImportReport,
    'Merges marks by instrument and date. The report counts them, and warns of those that no model value reaches.',
  )
  saveMarks(
    @RequiredArg('marks', () => [MarkInput], 'The marks to store, in any order.') marks: MarkInput[],
    @DryRunArg() dryRun: boolean,
    @Ctx() { request }: Context,
  ): Promise<ImportReport> {
    return request.transact((transaction) => storeMarks(transaction, marks), dryRun);
  }

  @NonNullMutation(() => Int, "Removes some of an instrument's marks. Returns how many of the dates had one.")
  deleteMarks(
    @InstrumentArg() code: string,
    @RequiredArg('dates', () => [DateScalar], 'The days to remove.') dates: Day[],
    @Ctx() { request }: Context,
  ): Promise<number> {
    return request.write(deleteMarks, code, dates);
  }
}
