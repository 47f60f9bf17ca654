import { ObjectType, type ClassType } from 'type-graphql';
import { ChildEntity } from 'typeorm';
import type { RecordType } from '../../engine/declarations/types';
import { addOutputField } from '../types/output-types';
import { Instrument } from './instrument';

/** Makes a subclass of `Instrument` the entity and the GraphQL type of one kind, with a field for each of its terms. */
export function InstrumentType(terms: RecordType): (target: ClassType<Instrument>) => void {
  return (target) => {
    // Every instrument has a `currency` through the interface.
    for (const field of terms.fields.filter(({ name }) => name !== 'currency')) {
      Object.defineProperty(target.prototype, field.name, {
        get(this: Instrument): unknown {
          return Reflect.get(this.terms, field.name);
        },
      });
      addOutputField(target, field);
    }
    ChildEntity(terms.name)(target);
    ObjectType(terms.name, { description: terms.description, implements: Instrument })(target);
  };
}
