import { Int, ObjectType } from 'type-graphql';
import { Entity } from 'typeorm';
import { IdColumn, IntegerColumn, TextColumn } from './types/columns';
import { NonNullField, NullableField } from './types/fields';
import { DateTimeScalar } from './types/scalars';

@Entity('audit_entry')
@ObjectType({ description: 'One change to the data, recorded in the same transaction.' })
export class AuditEntry {
  @IdColumn() id!: number;
  @TextColumn() @NonNullField(() => DateTimeScalar, 'The instant at which the change was made.') at!: string;
  @TextColumn()
  @NonNullField(() => String, 'Who made the change: token:NAME, jwt:NAME, local:USER for a command, or anonymous.')
  actor!: string;
  @TextColumn() @NonNullField(() => String, 'The name of the mutation or the command.') action!: string;
  @TextColumn()
  @NonNullField(
    () => String,
    "The action's arguments as JSON. Long lists are cut short, and files are replaced by their digest.",
  )
  details!: string;
  @TextColumn('nullable')
  @NullableField(() => String, "The request's id, as the server's log shows it. It is null for a command.")
  requestId!: string | null;
  @IntegerColumn('nullable')
  @NullableField(
    () => Int,
    'The revision that the action made, whose values `changes` lists. It is null if the action changed no data, or is older than revisions.',
  )
  revision!: number | null;
}

export type AuditNote = Omit<AuditEntry, 'id' | 'at' | 'revision'>;
