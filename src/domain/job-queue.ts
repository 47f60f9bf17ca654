import { Entity, PrimaryColumn } from 'typeorm';
import { AmountColumn, BytesColumn, IntegerColumn, TextColumn } from './types/columns';

/**
 * A server and a worker process pass data to each other in these parts. They are kept for a day, and never copied.
 * The table keeps the name that a released migration gave it.
 */
@Entity('cargo_part')
export class JobDataPart {
  @PrimaryColumn('text') key!: string;
  @PrimaryColumn('integer') part!: number;
  @BytesColumn() data!: Buffer;
  @TextColumn() usedAt!: string;
}

/** Each worker process renews its row for as long as it can work. The rows are never copied. */
@Entity('worker_heartbeat')
export class WorkerHeartbeat {
  @PrimaryColumn('text') id!: string;
  @TextColumn() queue!: string;
  @IntegerColumn() threads!: number;
  /** This is in seconds since 1970, by the database's clock. */
  @AmountColumn() beatAt!: number;
}
