import type { Maybe } from '../../checks';
import type { InputOf, RecordType, ValueOf } from '../../declarations/types';
import { conflict } from '../../errors';
import type { Pricer } from '../pricer';
import { assetPricer } from './asset';
import { bondPricer } from './bond';
import { cashPricer } from './cash';
import { floatingRateNotePricer } from './floating-rate-note';
import { futurePricer } from './future';
import { fxForwardPricer } from './fx-forward';
import { indexedNotePricer } from './indexed-note';
import { optionPricer } from './option';
import { pricedElsewherePricer } from './priced-elsewhere';
import { sensitivitiesPricer } from './sensitivities';
import { swapPricer } from './swap';

/** Each kind of instrument has one line here, under the field of `TermsInput` that holds its terms. */
const PRICERS = {
  asset: assetPricer,
  cash: cashPricer,
  future: futurePricer,
  bond: bondPricer,
  floatingRateNote: floatingRateNotePricer,
  indexedNote: indexedNotePricer,
  swap: swapPricer,
  fxForward: fxForwardPricer,
  option: optionPricer,
  sensitivities: sensitivitiesPricer,
  pricedElsewhere: pricedElsewherePricer,
};

export type TermsField = keyof typeof PRICERS;
type DeclaredTerms<Field extends TermsField> = (typeof PRICERS)[Field]['terms'];

/** An instrument's terms have their defaults filled in. `kind` is the name of its GraphQL type. */
export type Terms = {
  [Field in TermsField]: ValueOf<DeclaredTerms<Field>> & { readonly kind: DeclaredTerms<Field>['name'] };
}[TermsField];
export type InstrumentKind = Terms['kind'];

/** A client or a file gives terms in this form. */
export type TermsChoice = { readonly [Field in TermsField]?: Maybe<InputOf<DeclaredTerms<Field>>> };

export type AnyPricer = Pricer<RecordType>;

export const PRICERS_BY_FIELD: ReadonlyMap<TermsField, AnyPricer> = new Map(
  Object.entries(PRICERS) as [TermsField, AnyPricer][],
);

const PRICERS_BY_KIND = new Map([...PRICERS_BY_FIELD.values()].map((pricer) => [pricer.terms.name, pricer]));

export function pricerOf({ kind }: Pick<Terms, 'kind'>): AnyPricer {
  const pricer = PRICERS_BY_KIND.get(kind);
  if (!pricer)
    throw conflict(`An instrument is of the kind ${kind}, which a newer riskgraph wrote. Upgrade to read it.`);
  return pricer;
}
