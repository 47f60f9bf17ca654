import { MARKET_OBJECT_KINDS, type MarketObjectKind } from '../requirements';
import { CalendarObject } from './calendar';
import { CurveObject } from './curve';
import type { MarketObject } from './market-object';
import { SurfaceObject } from './surface';

/** Each kind of market object has one line here. */
const CLASSES = {
  curves: CurveObject,
  surfaces: SurfaceObject,
  calendars: CalendarObject,
} satisfies Record<MarketObjectKind, new (definition: never) => MarketObject>;

export type ObjectOfKind<Kind extends MarketObjectKind> = InstanceType<(typeof CLASSES)[Kind]>;

/** Market objects are stored, and sent between threads, as their definitions. */
export type MarketDefinitions = { readonly [Kind in MarketObjectKind]?: readonly ObjectOfKind<Kind>['definition'][] };

export function objectsFrom(definitions: MarketDefinitions): MarketObject[] {
  return MARKET_OBJECT_KINDS.flatMap((kind) => {
    // The compiler cannot see that the class and the definitions are of the same kind.
    const ObjectClass = CLASSES[kind] as new (definition: object) => MarketObject;
    return (definitions[kind] ?? []).map((definition) => new ObjectClass(definition));
  });
}

export function definitionsOf(objects: readonly MarketObject[]): MarketDefinitions {
  const ofKind = (kind: MarketObjectKind): object[] =>
    objects.filter((object) => object.kind === kind).map(({ definition }) => definition);
  return Object.fromEntries(MARKET_OBJECT_KINDS.map((kind) => [kind, ofKind(kind)]));
}
