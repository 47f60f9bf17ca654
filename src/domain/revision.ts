import { Entity, PrimaryColumn, PrimaryGeneratedColumn } from 'typeorm';
import type { Day } from '../engine/market/time/days';
import type { ChangeSubject } from './types/change-subject';
import { BytesColumn, DayColumn, IntegerColumn, JsonColumn, TextColumn } from './types/columns';

/**
 * A revision is one write that changed the data. Its stamps are random texts, each of which names one state of a part
 * of the data. Caches are keyed by them, as the numbers of revisions repeat after a backup has been restored.
 */
@Entity('data_revision')
export class Revision {
  @PrimaryColumn('integer') id!: number;
  /** The instant is in ISO 8601, in UTC, and is later than that of the revision before. */
  @TextColumn() at!: string;
  @TextColumn() actor!: string;
  @TextColumn() action!: string;
  @TextColumn() marketStamp!: string;
  @TextColumn() instrumentsStamp!: string;
  @TextColumn() portfoliosStamp!: string;
}

export type StampName = Extract<keyof Revision, `${string}Stamp`>;

/**
 * An entry says that a revision changed one thing. Holdings and observations are too many to have an entry each, so an
 * entry stands for a portfolio's holdings of one date, or for a batch of observations, and has no `before` or `after`.
 */
@Entity('change_entry')
export class ChangeEntry {
  @PrimaryGeneratedColumn() id!: number;
  @IntegerColumn() revision!: number;
  /** The change log lists this many changes for the entry. */
  @IntegerColumn() changeCount!: number;
  /** Starting or deleting a backtest makes a revision, but is not listed, as a run holds no data that was given. */
  @TextColumn() subject!: ChangeSubject | 'BACKTEST';
  @TextColumn('nullable') code!: string | null;
  @TextColumn('nullable') key!: string | null;
  /** A batch of observations has the date of its earliest. */
  @DayColumn('nullable') date!: Day | null;
  /** Only credentials that may see this portfolio may see the entry. */
  @IntegerColumn('nullable') portfolioId!: number | null;
  @IntegerColumn('nullable') batchId!: number | null;
  @JsonColumn('nullable') before!: object | null;
  @JsonColumn('nullable') after!: object | null;
}

/** A batch has what one write did to the observations of some factors, packed as `store/market/batch-codec.ts` describes. */
@Entity('observation_batch')
export class ObservationBatch {
  @PrimaryGeneratedColumn() id!: number;
  @IntegerColumn() revision!: number;
  @IntegerColumn() firstFactorId!: number;
  @IntegerColumn() lastFactorId!: number;
  @DayColumn() firstDay!: Day;
  @IntegerColumn() changeCount!: number;
  @BytesColumn() factors!: Buffer;
  @BytesColumn() latestBefore!: Buffer;
  @BytesColumn() before!: Buffer;
  @BytesColumn() after!: Buffer;
}
