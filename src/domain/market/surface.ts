import { ObjectType } from 'type-graphql';
import { Entity } from 'typeorm';
import type { SurfaceDefinition, SurfaceNode } from '../../engine/market/objects/surface';
import { IdColumn, JsonColumn, TextColumn } from '../types/columns';
import { NonNullField } from '../types/fields';

@Entity('surface')
@ObjectType({ description: 'Implied volatilities by expiry and moneyness, each of which is a risk factor.' })
export class Surface implements SurfaceDefinition {
  @IdColumn() id!: number;
  @TextColumn() @NonNullField(() => String, 'The code that names the surface in inputs and files.') code!: string;
  @JsonColumn() nodes!: SurfaceNode[];
}
