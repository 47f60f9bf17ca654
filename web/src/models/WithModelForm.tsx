import type { ReactElement, ReactNode } from 'react';
import { navigate } from '../address/navigation';
import { AreSettingsEdited, useDraft } from '../api/staleness';
import { Form } from '../components/fields';
import { ModelFields } from './ModelFields';
import { inAddress, useRiskSettings, type RiskSettings } from './settings';

const unchanged = (settings: RiskSettings): RiskSettings => settings;

/** Shows the model's settings above the panels that use them. A menu applies at once, and a number with Enter or Apply. */
export function WithModelForm({ children }: { readonly children: ReactNode }): ReactElement {
  const { form, setForm, isEdited } = useDraft(useRiskSettings(), unchanged, unchanged);
  const change = (settings: RiskSettings, isComplete: boolean): void => {
    setForm(settings);
    if (isComplete) navigate(inAddress(settings));
  };
  return (
    <>
      <Form className="controls model" label="Model settings" onSubmit={() => navigate(inAddress(form))}>
        <ModelFields settings={form} onChange={change}>
          <button className={isEdited ? 'primary' : undefined}>Apply</button>
        </ModelFields>
      </Form>
      <AreSettingsEdited.Provider value={isEdited}>{children}</AreSettingsEdited.Provider>
    </>
  );
}
