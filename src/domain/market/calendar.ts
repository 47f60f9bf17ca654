import { ObjectType } from 'type-graphql';
import { Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { CalendarDefinition } from '../../engine/market/objects/calendar';
import type { Day } from '../../engine/market/time/days';
import { JsonColumn, TextColumn } from '../types/columns';
import { NonNullField } from '../types/fields';
import { DateScalar } from '../types/scalars';

/** A built-in calendar has a row only while holidays have been added to it. */
@Entity('calendar')
@ObjectType({ description: 'The days on which a market is closed, beside Saturdays and Sundays.' })
export class Calendar implements CalendarDefinition {
  @PrimaryGeneratedColumn() id!: number;
  @TextColumn() @NonNullField(() => String, 'The code that names the calendar in inputs and files.') code!: string;
  @JsonColumn()
  @NonNullField(() => [DateScalar], 'The holidays that it was saved with, earliest first. A built-in one has more.')
  addedHolidays!: Day[];
}
