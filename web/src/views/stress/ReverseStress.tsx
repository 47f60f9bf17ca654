import type { ReactElement } from 'react';
import { navigate, useAddress } from '../../address/navigation';
import { ReverseStressDocument } from '../../api/generated';
import { usePanelQuery } from '../../api/hooks';
import { refreshPage } from '../../api/query-client';
import { useDraft } from '../../api/staleness';
import { useDrill } from '../../breakdown/drill';
import { Outcome } from '../../breakdown/Outcome';
import { Form, Input } from '../../components/fields';
import { Panel } from '../../components/Panel';
import { money } from '../../format';
import { useView } from '../../view-context';

const textOf = (loss: number | undefined): string => String(loss ?? '');
const lossOf = (text: string): number | undefined => (text === '' ? undefined : Number(text));

export function ReverseStress(): ReactElement {
  const { portfolio, asOf, currency } = useView();
  const { loss } = useAddress();
  const { form, setForm, isEdited } = useDraft(loss, textOf, lossOf);
  const drill = useDrill('reverse', 'RISK_FACTOR');
  const query = usePanelQuery(ReverseStressDocument, loss ? { portfolio, asOf, loss, ...drill.variables } : null);
  const analysis = query.data?.portfolio?.analysis;
  return (
    <Panel
      id={drill.panelId}
      title="Reverse stress"
      note="The most likely market move that loses a given amount."
      query={query}
      subject={{ Portfolio: portfolio, Date: analysis?.asOf, Scenario: `A loss of ${money(loss, currency)}` }}
      isEdited={isEdited && loss !== undefined}
    >
      <Form onSubmit={() => (isEdited ? navigate({ loss: lossOf(form) }, drill.panelId) : refreshPage())}>
        <Input
          label={`Loss in ${currency}`}
          type="number"
          step="any"
          min={0.01}
          value={form}
          onChange={({ target }) => setForm(target.value)}
          required
        />
        <button className="primary">Find the move</button>
      </Form>
      <Outcome
        name="Reverse stress"
        drill={drill}
        query={query}
        outcome={analysis?.reverseStress}
        tagNames={analysis?.tagNames}
        empty="Give the loss that would hurt."
      />
    </Panel>
  );
}
