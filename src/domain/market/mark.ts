import { Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Day } from '../../engine/market/time/days';
import { AmountColumn, DayColumn, TextColumn } from '../types/columns';

export const MARK_UNITS =
  "It is clean per 100 for debt, per unit of the underlying for an option, and else the value of one unit, in the instrument's currency.";

/** A mark is the price of a listed instrument on one day, in the shares of that day. */
@Entity('mark')
export class Mark {
  @PrimaryGeneratedColumn() id!: number;
  /** This is the code of the instrument. */
  @TextColumn() instrument!: string;
  @DayColumn() date!: Day;
  @AmountColumn() price!: number;
}
