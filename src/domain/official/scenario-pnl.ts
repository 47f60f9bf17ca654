import { Float, ObjectType } from 'type-graphql';
import { Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Day } from '../../engine/market/time/days';
import { AmountColumn, BytesColumn, DayColumn, TextColumn } from '../types/columns';
import { NonNullField } from '../types/fields';
import { DateScalar } from '../types/scalars';

@Entity('scenario_pnl')
@ObjectType({ description: 'What another system has computed for one unit of an instrument, on one day.' })
export class ScenarioPnl {
  @PrimaryGeneratedColumn() id!: number;
  /** This is the code of a listed instrument. */
  @TextColumn() instrument!: string;
  @DayColumn() @NonNullField(() => DateScalar, 'The day on which the instrument was valued.') asOf!: Day;
  @AmountColumn() @NonNullField(() => Float, "The value of one unit, in the instrument's currency.") value!: number;
  /** The figures are packed as a chunk of a series is. */
  @BytesColumn() pnl!: Buffer;
}
