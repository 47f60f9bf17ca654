import { Entity, PrimaryColumn } from 'typeorm';
import { TextColumn } from './types/columns';

export type DataPart = 'market' | 'instruments' | 'portfolios';

/**
 * A stamp is a random text that names one state of a part of the data. Caches are keyed by it, in every process. A
 * counter would not do, as it repeats its numbers after a backup has been restored.
 */
@Entity('data_stamp')
export class DataStamp {
  @PrimaryColumn('text') part!: DataPart;
  @TextColumn() stamp!: string;
}
