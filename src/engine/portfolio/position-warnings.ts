// These warnings name the positions whose terms make a figure mean less than it seems to.
import type { Catalog } from '../market/catalog';
import type { FactorKind } from '../market/factor';
import { getOrAdd } from '../memo';
import { pricerOf, type Terms } from '../pricing/instruments/registry';
import { maturedWarnings, unusualTerms, unusualTermsWarnings } from '../pricing/terms-warnings';
import { warnAbout, warnOfFindings, type Finding, type Warning } from '../warnings';
import type { Holdings } from './holdings';
import { markWarnings } from './marked-instruments';
import type { Valuation } from './valuation';

interface Match<Found> {
  readonly position: number;
  readonly key: string;
  readonly found: Found;
}

type Test<Found> = (terms: Terms, catalog: Catalog) => Found | undefined;

function matchesIn<Found>(holdings: Holdings, test: Test<Found>): Match<Found>[] {
  const byInstrument = holdings.instrumentList.find(test);
  const matches: Match<Found>[] = [];
  if (byInstrument.size === 0) return matches;
  holdings.instrumentOf.forEach((instrument, position) => {
    const found = byInstrument.get(instrument);
    if (found !== undefined) matches.push({ position, key: holdings.key(position), found });
  });
  return matches;
}

/**
 * Returns a search for the live positions in whose terms `test` finds something. A backtest repeats the search on every
 * day, so the test's results are kept with the holdings.
 */
function searchFor<Found>(test: Test<Found>): (valuation: Valuation) => Match<Found>[] {
  const known = new WeakMap<Holdings, Match<Found>[]>();
  return ({ holdings, quantities, state }) =>
    getOrAdd(known, holdings, () => matchesIn(holdings, test)).filter(
      ({ position }) => quantities[position] !== 0 && holdings.lastDays[holdings.instrumentOf[position]] >= state.asOf,
    );
}

const withUnusualTerms = searchFor(unusualTerms);
const withUnusualFit = searchFor((terms, catalog) => pricerOf(terms).unusualFit?.(terms, catalog));
const withFixedInput = searchFor((terms) => pricerOf(terms).fixedInput?.(terms));
const withOptions = searchFor((terms) => (pricerOf(terms).isOption?.(terms) ? true : undefined));

function keysOf({ holdings }: Valuation, isChosen: (instrument: number) => boolean): string[] {
  const keys: string[] = [];
  holdings.instrumentOf.forEach((instrument, position) => {
    if (isChosen(instrument)) keys.push(holdings.key(position));
  });
  return keys;
}

/** Returns the warnings that hold for the values, and so for every figure. */
export function positionWarnings(valuation: Valuation): Warning[] {
  const { holdings, state } = valuation;
  const { lastDays } = holdings;
  const hasMatured = lastDays.some((day) => day < state.asOf);
  const matured = hasMatured ? keysOf(valuation, (instrument) => lastDays[instrument] < state.asOf) : [];
  return [
    ...maturedWarnings(matured),
    ...warnAbout(
      'FIXING_MISSING',
      "The running floating coupon has no fixing for its period, so it was read off today's curve",
      valuation.unfixed.size > 0 ? keysOf(valuation, (instrument) => valuation.unfixed.has(instrument)) : [],
      "Give that period's rate, with fixedOn.",
    ),
    ...unusualTermsWarnings(withUnusualTerms(valuation)),
    ...warnOfFindings(
      'UNUSUAL_INPUT',
      'The floating periods of these differ from the tenor of their index',
      withUnusualFit(valuation).map(({ key, found }) => ({ subject: key, text: `${key} (${found})` })),
      'Give the frequency of the index.',
    ),
    ...markWarnings(holdings, valuation.calibrations, state.asOf),
  ];
}

const FIXED_INPUT_NAMES = { CREDIT_SPREAD: 'spread', VOLATILITY: 'volatility' };

/** With `kinds`, it warns only of the inputs that a factor of one of those kinds would move. */
export function fixedInputWarnings(valuation: Valuation, kinds?: ReadonlySet<FactorKind>): Warning[] {
  const findings = withFixedInput(valuation)
    .filter(({ found }) => !kinds || kinds.has(found))
    .map(({ key, found }): Finding => ({ subject: key, text: `${key} (${FIXED_INPUT_NAMES[found]})` }));
  return warnOfFindings(
    'FIXED_INPUT',
    'An input of these follows no risk factor, so it never moves and its risk is left out',
    findings,
    'Give a spreadFactor, or a volatilityFactor or surface.',
  );
}

/** `scale` is what the model multiplies one change's P&L by, to reach the horizon. */
export function scaledOptionsWarnings(valuation: Valuation, scale: number): Warning[] {
  if (scale === 1) return [];
  return warnAbout(
    'SCALED_OPTIONS',
    'The figures are scaled to the horizon by the square root of time, which does not hold for options, and can exceed their premium',
    withOptions(valuation).map(({ key }) => key),
    'Use historical simulation with horizon: SCALED_MOVES, or Monte Carlo over the whole horizon.',
  );
}
