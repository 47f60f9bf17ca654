import { Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { DatedTerms } from '../../engine/books/dated-terms';
import type { Day } from '../../engine/market/time/days';
import type { Terms } from '../../engine/pricing/instruments/registry';
import { withTermDefaults } from '../../engine/pricing/terms';
import { DayColumn, TextColumn, UpdatedJsonColumn } from '../types/columns';

/** An instrument's own row has its earliest terms, and each amendment has later ones. */
@Entity('amendment')
export class Amendment implements DatedTerms {
  @PrimaryGeneratedColumn() id!: number;
  /** This is the code of a listed instrument. */
  @TextColumn() instrument!: string;
  @DayColumn() from!: Day;
  @UpdatedJsonColumn(withTermDefaults) terms!: Terms;
}
