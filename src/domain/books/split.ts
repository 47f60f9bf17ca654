import { Float, ObjectType } from 'type-graphql';
import { Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { ShareSplit } from '../../engine/books/splits';
import type { Day } from '../../engine/market/time/days';
import { AmountColumn, BooleanColumn, DayColumn, TextColumn } from '../types/columns';
import { NonNullField } from '../types/fields';
import { DateScalar } from '../types/scalars';

export const EX_DATE = 'The first day on which the new shares trade.';
export const SPLIT_RATIO = 'The number of new shares for one old share: 4, or 0.1 for a reverse split.';

@Entity('split')
@ObjectType({ description: 'A day on which each share became several, or several became one.' })
export class Split implements ShareSplit {
  @PrimaryGeneratedColumn() id!: number;
  @TextColumn() riskFactor!: string;
  @DayColumn() @NonNullField(() => DateScalar, EX_DATE) exDate!: Day;
  @AmountColumn() @NonNullField(() => Float, SPLIT_RATIO) ratio!: number;
  /** If this is false, saving the split has divided the earlier prices, and deleting it multiplies them again. */
  @BooleanColumn() pricesAdjusted!: boolean;
}
