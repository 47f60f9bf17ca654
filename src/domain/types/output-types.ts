// These functions give back what was saved through a declaration, with each code shown as the thing that it names.
import { ObjectType, type ClassType } from 'type-graphql';
import type { RecordType } from '../../engine/declarations/types';
import type { RequirementKind } from '../../engine/market/requirements';
import { getOrAdd } from '../../engine/memo';
import { Calendar } from '../market/calendar';
import { Curve } from '../market/curve';
import { RiskFactor } from '../market/risk-factor';
import { Surface } from '../market/surface';
import { ByCode, type CodeLoaderName } from './by-code';
import { addField, classWithFields, codeTypeOf, type DeclaredField, type TypeMapping } from './declared';

const REFERRED: Record<Exclude<RequirementKind, 'currencies'>, { type: ClassType; loader: CodeLoaderName }> = {
  factors: { type: RiskFactor, loader: 'riskFactor' },
  curves: { type: Curve, loader: 'curve' },
  surfaces: { type: Surface, loader: 'surface' },
  calendars: { type: Calendar, loader: 'calendar' },
};

const OUTPUT: TypeMapping = {
  reference: (type) => (type.to === 'currencies' ? codeTypeOf(type) : REFERRED[type.to].type),
  record: outputTypeOf,
};

function followReference(target: ClassType, { name, type }: DeclaredField): void {
  const item = type.form === 'list' ? type.item : type;
  if (item.form === 'reference' && item.to !== 'currencies') ByCode(REFERRED[item.to].loader)(target.prototype, name);
}

const outputTypes = new Map<RecordType, ClassType>();

/** Returns the type of a record, such as one delta of some terms. */
export function outputTypeOf(type: RecordType): ClassType {
  return getOrAdd(outputTypes, type, () => {
    const target = classWithFields(type.name, type, OUTPUT);
    for (const field of type.fields) followReference(target, field);
    ObjectType({ description: type.description })(target);
    return target;
  });
}

export function addOutputField(target: ClassType, field: DeclaredField): void {
  addField(target, field, OUTPUT);
  followReference(target, field);
}
