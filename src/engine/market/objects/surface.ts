import { mapRows } from '../../bad-rows';
import { badValue, checkName, percentAsDecimal } from '../../checks';
import { NUMBER } from '../../declarations/scalars';
import { recordOf, required, type ScalarType, type ValueOf } from '../../declarations/types';
import { checkValue } from '../../declarations/values';
import { badInput } from '../../errors';
import { listed } from '../../warnings';
import type { MarketRequirements } from '../requirements';
import { TENOR, tenorYears } from '../time/tenors';
import { factorCodeOfKind } from '../value-types';
import type { DefinitionLookup, MarketLevels, QuotedObject } from './market-object';
import { VolatilitySurface } from './volatility-surface';

/** A moneyness beyond this is taken for a percentage that was typed by mistake. */
const HIGHEST_MONEYNESS = 10;

const MONEYNESS: ScalarType<number> = {
  ...NUMBER,
  check(value, name) {
    if (value > 0 && value <= HIGHEST_MONEYNESS) return;
    const hint = value > 0 ? ` It is strike over spot: write ${percentAsDecimal(value)} for ${value}%.` : '';
    throw badValue(name, `must be above 0 and at most ${HIGHEST_MONEYNESS}, but is ${value}.${hint}`);
  },
};

export const SURFACE_NODE = recordOf('SurfaceNode', 'One quoted volatility of a surface.', {
  expiry: required(TENOR, 'The time to expiry, as a tenor such as 3M.'),
  moneyness: required(MONEYNESS, 'Strike over spot: 1 is at the money.'),
  riskFactor: required(factorCodeOfKind('VOLATILITY'), 'The VOLATILITY factor that holds the quote.'),
});
export type SurfaceNode = ValueOf<typeof SURFACE_NODE>;

export interface SurfaceDefinition {
  readonly code: string;
  /** They are sorted by expiry, and then by moneyness. */
  readonly nodes: readonly SurfaceNode[];
}

export function inGridOrder(nodes: readonly SurfaceNode[]): SurfaceNode[] {
  return nodes.toSorted((a, b) => tenorYears(a.expiry) - tenorYears(b.expiry) || a.moneyness - b.moneyness);
}

const placeOf = ({ expiry, moneyness }: Omit<SurfaceNode, 'riskFactor'>): string =>
  `${tenorYears(expiry)} ${moneyness}`;

function checkFullGrid(nodes: readonly SurfaceNode[]): void {
  const places = new Set(nodes.map(placeOf));
  const expiries = new Map(inGridOrder(nodes).map(({ expiry }) => [tenorYears(expiry), expiry]));
  const moneynesses = [...new Set(nodes.map(({ moneyness }) => moneyness))].sort((a, b) => a - b);
  const holes = [...expiries.values()].flatMap((expiry) =>
    moneynesses
      .filter((moneyness) => !places.has(placeOf({ expiry, moneyness })))
      .map((hole) => `${expiry} at ${hole}`),
  );
  if (holes.length > 0)
    throw badInput(`The grid has no node for ${listed(holes)}. Give every expiry a node at every moneyness.`, 'nodes');
}

/** A grid of this many nodes is far finer than any market quotes. */
const MOST_NODES = 2000;

/** As a market object, a surface has the volatilities at its nodes for its quotes. */
export class SurfaceObject implements QuotedObject<VolatilitySurface> {
  readonly kind = 'surfaces';
  readonly code: string;
  readonly name: string;
  readonly quotes: readonly string[];
  readonly dependencies: MarketRequirements = {};

  constructor(readonly definition: SurfaceDefinition) {
    this.code = definition.code;
    this.name = `the surface ${definition.code}`;
    this.quotes = definition.nodes.map(({ riskFactor }) => riskFactor);
  }

  check(catalog: DefinitionLookup): void {
    const { code, nodes } = this.definition;
    checkName('code', code);
    if (nodes.length === 0 || nodes.length > MOST_NODES)
      throw badInput(`nodes has ${nodes.length} entries, but a surface needs 1 to ${MOST_NODES}.`, 'nodes');
    const places = new Set<string>();
    const usedFactors = new Set<string>();
    mapRows('nodes', nodes, (node) => {
      const { expiry, moneyness, riskFactor } = node;
      checkValue(SURFACE_NODE, node, catalog);
      if (places.has(placeOf(node)))
        throw badInput(`${expiry} at ${moneyness} is repeated. Give it once.`, 'moneyness');
      if (usedFactors.has(riskFactor))
        throw badInput(`The riskFactor ${riskFactor} is used for two nodes.`, 'riskFactor');
      places.add(placeOf(node));
      usedFactors.add(riskFactor);
    });
    checkFullGrid(nodes);
  }

  build(levels: MarketLevels): VolatilitySurface {
    const { nodes } = this.definition;
    const expiries = [...new Set(nodes.map(({ expiry }) => tenorYears(expiry)))];
    const moneynesses = nodes.slice(0, nodes.length / expiries.length).map(({ moneyness }) => moneyness);
    const factors = this.quotes.map((code) => levels.market.factor(code));
    const quotes = factors.map((factor) => levels.level(factor));
    return new VolatilitySurface(expiries, moneynesses, factors, quotes);
  }
}
