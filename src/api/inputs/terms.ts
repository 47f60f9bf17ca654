import { InputType } from 'type-graphql';
import { inputTypeOf } from '../../domain/types/declared';
import { NonNullField, NullableField } from '../../domain/types/fields';
import { DateScalar } from '../../domain/types/scalars';
import type { Day } from '../../engine/market/time/days';
import { PRICERS_BY_FIELD, type TermsChoice } from '../../engine/pricing/instruments/registry';
import type { InstrumentChange } from '../../store/books/instruments';

/** The loop below gives this class one field for each kind in the registry, such as `bond: BondTerms`. */
@InputType('TermsInput', {
  description: "An instrument's terms. Give exactly one field, which says what kind of instrument it is.",
})
class TermsInputType {}

for (const [field, { terms }] of PRICERS_BY_FIELD) {
  const type = inputTypeOf(terms, `${field[0].toUpperCase()}${field.slice(1)}Terms`);
  NullableField(() => type, terms.description)(TermsInputType.prototype, field);
}

export const TermsInput = TermsInputType;
export type TermsInput = TermsChoice;

@InputType({ description: 'An instrument that positions can name by its code.' })
export class InstrumentInput implements InstrumentChange {
  @NonNullField(() => String, 'The code that names the instrument in positions.') code!: string;
  @NullableField(() => String, "The instrument's display name.") name?: string | null;
  @NonNullField(() => TermsInput, "The instrument's kind and terms. An update replaces them whole.") terms!: TermsInput;
  @NullableField(
    () => DateScalar,
    'The terms apply from this day on, and are in its shares. Earlier days keep the terms that they had. Without it, the earliest terms are replaced.',
  )
  from?: Day | null;
}
