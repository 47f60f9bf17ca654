import { InterfaceType } from 'type-graphql';
import { Entity, TableInheritance } from 'typeorm';
import type { Day } from '../../engine/market/time/days';
import type { InstrumentKind, Terms } from '../../engine/pricing/instruments/registry';
import { withTermDefaults } from '../../engine/pricing/terms';
import { BooleanColumn, DayColumn, IdColumn, TextColumn, UpdatedJsonColumn } from '../types/columns';
import { NonNullField, NullableField } from '../types/fields';

/** All the kinds share one table, and keep their terms in one JSON value. A new kind therefore needs no migration. */
@Entity('instrument')
@TableInheritance({ column: 'kind' })
@InterfaceType({ description: 'Something that a position can hold.', resolveType: ({ kind }: Instrument) => kind })
export class Instrument {
  @IdColumn() id!: number;
  @TextColumn() kind!: InstrumentKind;
  /** An instrument is listed if it was saved by code. An unlisted one came with a position, and has a generated code. */
  @BooleanColumn() listed!: boolean;
  @TextColumn() @NonNullField(() => String, 'The code that names the instrument in positions.') code!: string;
  @TextColumn('nullable') @NullableField(() => String, "The instrument's display name.") name!: string | null;
  /** The row has the earliest terms. The API is handed copies that have the terms of another day in their place. */
  @UpdatedJsonColumn(withTermDefaults) terms!: Terms;
  /** The terms were saved for this day, and are in its shares. It is null for terms without a date. */
  @DayColumn('nullable') termsFrom!: Day | null;
}
