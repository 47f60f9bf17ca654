import type { ReactElement } from 'react';
import { FactorSuggestionsDocument } from '../api/generated';
import { useApiQuery } from '../api/hooks';
import { Input, type InputProps } from './fields';

/** This field suggests the codes of stored risk factors while the user types. */
export function FactorInput(props: InputProps & { readonly value: string }): ReactElement {
  const { data } = useApiQuery(FactorSuggestionsDocument, { search: props.value });
  return <Input {...props} suggestions={data?.riskFactors.nodes ?? []} />;
}
