import { useState, type ReactElement } from 'react';
import { navigate, replaceAddress } from '../../address/navigation';
import { StartRunDocument, type RunFieldsFragment } from '../../api/generated';
import { useApiMutation } from '../../api/hooks';
import { WriteButton } from '../../components/buttons';
import { Form, Input } from '../../components/fields';
import { Failure } from '../../components/notices';
import { Panel } from '../../components/Panel';
import { ModelFields } from '../../models/ModelFields';
import { inAddress, useRiskSettings } from '../../models/settings';
import { useView } from '../../view-context';

const MILLISECONDS_A_DAY = 86_400_000;

const yearUpTo = (day: string): string =>
  new Date(Date.parse(day) - 364 * MILLISECONDS_A_DAY).toISOString().slice(0, 10);

/** The period of the newest run is offered again if it ends on the chosen date, so that the two runs can be ranked. */
export function StartForm({ newest }: { readonly newest?: RunFieldsFragment }): ReactElement {
  const { portfolio, asOf, latestDate } = useView();
  const settings = useRiskSettings();
  const lastDay = asOf ?? latestDate ?? '';
  const [typed, setTyped] = useState<{ from?: string; to?: string }>({});
  const firstDay = newest?.to === lastDay ? newest.from : lastDay && yearUpTo(lastDay);
  const { from = firstDay, to = lastDay } = typed;
  const starting = useApiMutation(StartRunDocument);
  const start = (): void => {
    const input = { portfolio, from, to, model: settings.model, confidence: settings.confidence };
    starting.mutate({ input }, { onSuccess: ({ runBacktest }) => navigate({ run: runBacktest.id, day: null }, 'run') });
  };
  return (
    <Panel title="New backtest" note="Each day's one-day VaR, against what the holdings then made or lost.">
      <Form onSubmit={start} className="stack">
        <div className="controls model">
          <ModelFields
            settings={settings}
            onChange={(changed) => replaceAddress(inAddress(changed))}
            hasHorizon={false}
          />
        </div>
        <div className="controls">
          <Input
            label="From"
            type="date"
            value={from}
            onChange={({ target }) => setTyped({ ...typed, from: target.value })}
            required
          />
          <Input
            label="To"
            type="date"
            value={to}
            onChange={({ target }) => setTyped({ ...typed, to: target.value })}
            required
          />
          <WriteButton className="primary" isBusy={starting.isPending || latestDate === undefined}>
            Start a backtest
          </WriteButton>
        </div>
      </Form>
      <Failure of={starting.error} />
    </Panel>
  );
}
