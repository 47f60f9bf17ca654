import { Float, ObjectType } from 'type-graphql';
import { Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Day } from '../../engine/market/time/days';
import { Tag } from '../portfolio';
import { AmountColumn, DayColumn, IntegerColumn, JsonColumn, TextColumn } from '../types/columns';
import { NonNullField, NullableField } from '../types/fields';
import { DateScalar } from '../types/scalars';

export const REFERENCE = "The booking system's own name for the trade, which is unique in its portfolio.";
export const TRADE_QUANTITY =
  "The quantity bought, in units, contracts, face or notional, and in the shares of the trade's date. A sale is negative.";
export const TRADE_PRICE =
  'The price as the market quotes it: clean and per 100 of face for debt, and per unit of the underlying for an option.';
export const TRADE_CASH = "The cash received, in the instrument's currency. A payment is negative.";

@Entity('trade')
@ObjectType({ description: "A purchase or a sale, which adds to a portfolio's holdings from its date on." })
export class Trade {
  @PrimaryGeneratedColumn() id!: number;
  @IntegerColumn() portfolioId!: number;
  /** A portfolio's trades are numbered in the order in which they were first booked. */
  @IntegerColumn() ordinal!: number;
  /** The trade was first booked in this revision. */
  @IntegerColumn() firstRevision!: number;
  @IntegerColumn() instrumentId!: number;
  @TextColumn() @NonNullField(() => String, REFERENCE) reference!: string;
  @DayColumn() @NonNullField(() => DateScalar, 'The first day on which the trade counts.') date!: Day;
  @TextColumn() @NonNullField(() => String, 'The key of the position that the trade adds to.') key!: string;
  @AmountColumn() @NonNullField(() => Float, TRADE_QUANTITY) quantity!: number;
  @AmountColumn('nullable')
  @NullableField(() => Float, `${TRADE_PRICE} It is null if the trade was given its cash instead.`)
  price!: number | null;
  @AmountColumn() @NonNullField(() => Float, TRADE_CASH) cash!: number;
  /** The cash is in this currency, whatever becomes of the instrument's terms. */
  @TextColumn() currency!: string;
  @JsonColumn() @NonNullField(() => [Tag], "The trade's tags, which its position gains if it lacks them.") tags!: Tag[];
  /** This whole number is a digest of the other columns. The sum over some trades names their content in a cache. */
  @AmountColumn() checksum!: number;
}
