import { Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Day } from '../../engine/market/time/days';
import { AmountColumn, DayColumn, IntegerColumn, TextColumn } from '../types/columns';

/** This is one day's P&L of a portfolio and all below it, as the accounts show it. */
@Entity('actual_pnl')
export class ActualPnl {
  @PrimaryGeneratedColumn() id!: number;
  @IntegerColumn() portfolioId!: number;
  @DayColumn() date!: Day;
  /** The portfolio had this currency when the figure was saved. */
  @TextColumn() currency!: string;
  @AmountColumn() value!: number;
}
