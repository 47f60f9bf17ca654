import { atField, mapRows, within } from '../../bad-rows';
import { badValue, checkName, doesNotApply, isGiven, labelled } from '../../checks';
import { checkValue } from '../../declarations/values';
import { badInput, blaming } from '../../errors';
import { bracket, interpolate } from '../../math/vector';
import { lazy } from '../../memo';
import { parseCurrency } from '../currencies';
import type { FactorDefinition } from '../factor';
import type { MarketRequirements } from '../requirements';
import { countsActualDays } from '../time/day-count';
import { isWholeTenor, tenorYears } from '../time/tenors';
import { FREQUENCIES } from '../value-types';
import {
  discountCurveOf,
  PAR_SWAP,
  RATE_INDEX,
  type CurveDefinition,
  type ParSwapTerms,
  type RateIndexDefinition,
} from './curve-definition';
import { YieldShape, type CurveShape } from './curve-shape';
import type { DefinitionLookup, MarketLevels, QuotedObject } from './market-object';
import { parSwapsOn } from './par-swaps';
import { RateIndex } from './rate-index';
import { SwapShape } from './swap-shape';
import { YieldCurve } from './yield-curve';

function checkRateCurrency(factor: FactorDefinition, currency: string): void {
  if (factor.currency && factor.currency !== currency)
    throw badInput(`The currency is ${currency}, but ${factor.code} is a rate in ${factor.currency}.`, 'currency');
}

/** The catalog may still have an earlier version of this curve, so the search stops at its code. */
function checkDiscounting(definition: CurveDefinition, catalog: DefinitionLookup): void {
  const chain = [definition.code];
  let code = discountCurveOf(definition);
  while (code !== undefined) {
    if (chain.includes(code))
      throw badInput(`The curves discount each other in a circle: ${[...chain, code].join(' → ')}.`, 'discountCurve');
    chain.push(code);
    const other = catalog.curve(code);
    if (other.currency !== definition.currency)
      throw badValue('discountCurve', `must be in ${definition.currency}, but ${code} is in ${other.currency}.`);
    code = discountCurveOf(other);
  }
}

/** A tenor such as 28D fits no frequency, and so may be paid at any. */
function checkFrequencyFits({ tenor }: RateIndexDefinition, { floatingPerYear }: ParSwapTerms): void {
  const fitting = isGiven(tenor) ? 1 / tenorYears(tenor) : floatingPerYear;
  if (fitting !== floatingPerYear && FREQUENCIES.includes(fitting))
    throw badValue(
      'floatingPerYear',
      `of the swaps must be ${fitting} for a ${tenor} index, but is ${floatingPerYear}.`,
    );
}

function checkIndexAndSwaps(definition: CurveDefinition, catalog: DefinitionLookup): void {
  const { currency, quote, dayCount, index, swaps } = definition;
  if (index)
    within(['index'], () => {
      checkValue(RATE_INDEX, index, catalog);
      checkRateCurrency(catalog.factorOfKind('fixings', index.fixings, ['INTEREST_RATE']), currency);
    });
  if (quote !== 'PAR_SWAP') {
    if (isGiven(swaps)) throw doesNotApply('swaps', `to a curve of ${quote}`);
    return;
  }
  if (!index || !swaps) throw badInput('A PAR_SWAP curve needs index, the floating rate of its swaps.', 'index');
  if (!countsActualDays(dayCount))
    throw badValue('dayCount', `cannot be ${dayCount}, as a PAR_SWAP curve is linear in days. Use ACT_365_FIXED.`);
  within(['swaps'], () => {
    const isOwnDiscounting = discountCurveOf(definition) === undefined;
    checkValue(PAR_SWAP, isOwnDiscounting ? { ...swaps, discountCurve: null } : swaps, catalog);
    checkFrequencyFits(index, swaps);
    checkDiscounting(definition, catalog);
  });
}

/** As a market object, a yield curve has the rates at its nodes for its quotes. */
export class CurveObject implements QuotedObject<YieldCurve> {
  readonly kind = 'curves';
  readonly code: string;
  readonly name: string;
  readonly quotes: readonly string[];
  readonly fixings: readonly string[];
  readonly dependencies: MarketRequirements;

  constructor(readonly definition: CurveDefinition) {
    const { code, currency, nodes, index } = definition;
    const discountCurve = discountCurveOf(definition);
    this.code = code;
    this.name = `the curve ${code}`;
    this.quotes = nodes.map(({ riskFactor }) => riskFactor);
    this.fixings = index ? [index.fixings] : [];
    this.dependencies = {
      curves: discountCurve === undefined ? [] : [discountCurve],
      calendars: index ? [index.calendar] : [],
      currencies: [currency],
    };
  }

  check(catalog: DefinitionLookup): void {
    const { code, currency, quote, nodes } = this.definition;
    checkName('code', code);
    blaming('currency', () => parseCurrency(currency));
    if (nodes.length === 0) throw badInput('nodes is empty. A curve needs at least one.', 'nodes');
    const tenorsByYears = new Map<number, string>();
    const usedFactors = new Set<string>();
    mapRows('nodes', nodes, ({ tenor, riskFactor }) => {
      const years = blaming('tenor', () => tenorYears(tenor));
      const earlier = tenorsByYears.get(years);
      if (earlier) throw badInput(`The tenor ${tenor} repeats ${earlier}. Give each tenor once.`, 'tenor');
      tenorsByYears.set(years, tenor);
      if (quote === 'PAR_SWAP' && !isWholeTenor(tenor))
        throw badInput(`No swap runs for ${tenor}. Give a whole number of days, weeks or months.`, 'tenor');
      const factor = catalog.factorOfKind(labelled('riskFactor', `The riskFactor of ${tenor}`), riskFactor, [
        'INTEREST_RATE',
      ]);
      atField('riskFactor', () => checkRateCurrency(factor, currency));
      if (usedFactors.has(riskFactor))
        throw badInput(`The riskFactor ${riskFactor} is used for two tenors.`, 'riskFactor');
      usedFactors.add(riskFactor);
    });
    checkIndexAndSwaps(this.definition, catalog);
  }

  build(levels: MarketLevels): YieldCurve {
    const { definition } = this;
    const discountCurve = discountCurveOf(definition);
    const discounting = discountCurve === undefined ? null : levels.curve(discountCurve);
    const quoted = [...this.quotes.map((code) => levels.market.factor(code)), ...(discounting?.quoted ?? [])];
    const quotes = quoted.map((factor) => levels.level(factor));
    return new YieldCurve(definition, this.yieldShape() ?? this.swapShape(levels, discounting), quoted, quotes);
  }

  private readonly yieldShape = lazy(() => {
    const { quote, nodes } = this.definition;
    return quote === 'PAR_SWAP' ? null : new YieldShape(quote, nodes);
  });

  private swapShape({ asOf, market }: MarketLevels, discounting: YieldCurve | null): CurveShape {
    const { nodes, index, swaps } = this.definition;
    if (!index || !swaps) throw new Error(`The curve ${this.code} has no swaps.`);
    const tenors = nodes.map(({ tenor }) => tenor);
    const quotedSwaps = parSwapsOn(asOf, tenors, swaps, new RateIndex(index, market));
    return new SwapShape(this.definition, asOf, quotedSwaps, discounting);
  }

  private readonly tenors = lazy(() => this.definition.nodes.map(({ tenor }) => tenorYears(tenor)));

  /** A missing node lies on the line between its neighbours, or level with the nearest one at the curve's ends. */
  interpolateQuote(place: number, levels: readonly number[]): number {
    const tenors = this.tenors();
    const knownTenors = tenors.filter((_, node) => !Number.isNaN(levels[node]));
    const knownLevels = levels.filter((level) => !Number.isNaN(level));
    return knownTenors.length > 0 ? interpolate(knownLevels, bracket(knownTenors, tenors[place])) : NaN;
  }
}
