import type { ReactElement } from 'react';
import { useInView } from 'react-intersection-observer';
import { RiskDocument } from '../../api/generated';
import { useRowQueries } from '../../api/hooks';
import { Panel } from '../../components/Panel';
import { money } from '../../format';
import { withWindowOf } from '../../models/options';
import { PRESETS } from '../../models/presets';
import { describeConfidenceAndHorizon, describeModel, type RiskRequest } from '../../models/settings';
import { isSameValue } from '../../same-value';
import { Table } from '../../table/Table';
import { useView } from '../../view-context';

const COMPARED = [
  'historical',
  'ageWeighted',
  'volatilityScaled',
  'deltaNormal',
  'ewma',
  'monteCarlo',
  'modified',
  'extremeValue',
];

export function Models({ request }: { readonly request: RiskRequest }): ReactElement {
  const { currency } = useView();
  const { ref, inView } = useInView();
  const presets = COMPARED.flatMap((key) => PRESETS.get(key) ?? []).map(({ input }) =>
    withWindowOf(request.model, input),
  );
  const isChosen = (model: object): boolean => isSameValue(model, request.model);
  const models = presets.some(isChosen) ? presets : [request.model, ...presets];
  const queries = useRowQueries(
    RiskDocument,
    models.map((model) => ({ ...request, model })),
    inView,
  );
  const rows = queries.rows.map((result, i) => ({
    ...result,
    model: models[i],
    analysis: result.data?.portfolio?.analysis,
  }));
  const settings = describeConfidenceAndHorizon(request);
  return (
    <Panel
      title="Models side by side"
      note={`Each at ${settings}, and on the same window.`}
      query={{ ...queries, watch: ref }}
      subject={{
        Portfolio: request.portfolio,
        Date: rows.find(({ analysis }) => analysis)?.analysis?.asOf,
        Settings: settings,
      }}
      isHalf
    >
      <Table
        name="Models"
        rows={rows}
        open={({ model }) => ({ to: { model }, target: 'main', isCurrent: isChosen(model) })}
        notes={({ analysis, error }) => ({ warnings: analysis?.risk?.warnings, error })}
        columns={[
          { title: 'Model', value: ({ model }) => describeModel(model) },
          {
            title: 'VaR',
            value: ({ analysis }) => analysis?.risk?.valueAtRisk,
            currency,
            show: ({ analysis, isLoading }) =>
              isLoading ? (
                <span className="spinner" role="img" aria-label="Working" />
              ) : (
                money(analysis?.risk?.valueAtRisk, currency)
              ),
          },
          { title: 'ES', value: ({ analysis }) => analysis?.risk?.expectedShortfall, currency },
        ]}
      />
    </Panel>
  );
}
