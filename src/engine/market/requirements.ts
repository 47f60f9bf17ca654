/** Each kind of market object has the noun that messages use for it, and a line in `objects/registry.ts`. */
export const MARKET_OBJECT_NOUNS = { curves: 'curve', surfaces: 'surface', calendars: 'calendar' } as const;
export type MarketObjectKind = keyof typeof MARKET_OBJECT_NOUNS;
export const MARKET_OBJECT_KINDS = Object.keys(MARKET_OBJECT_NOUNS) as MarketObjectKind[];

const REQUIREMENT_KINDS = ['factors', ...MARKET_OBJECT_KINDS, 'currencies'] as const;
export type RequirementKind = (typeof REQUIREMENT_KINDS)[number];

/**
 * Requirements are what a calculation needs of the market, as lists of codes. A market object brings its quotes with
 * it, and a currency brings the exchange rates that convert it.
 */
export type MarketRequirements = { readonly [Kind in RequirementKind]?: readonly string[] };

/** Each code appears once in the union, in the order in which it was first required. */
export function unionOf(parts: readonly MarketRequirements[]): MarketRequirements {
  const union: { [Kind in RequirementKind]?: string[] } = {};
  for (const kind of REQUIREMENT_KINDS) {
    const codes = new Set<string>();
    for (const part of parts) for (const code of part[kind] ?? []) codes.add(code);
    if (codes.size > 0) union[kind] = [...codes];
  }
  return union;
}

/** Calls `visit` for each code that is required, the risk factors first. */
export function forEachRequirement(
  requirements: MarketRequirements,
  visit: (kind: RequirementKind, code: string) => void,
): void {
  for (const kind of REQUIREMENT_KINDS) {
    const codes = requirements[kind];
    if (codes) for (const code of codes) visit(kind, code);
  }
}

export function requiredCodes(requirements: MarketRequirements): string[] {
  return REQUIREMENT_KINDS.flatMap((kind) => requirements[kind] ?? []);
}
