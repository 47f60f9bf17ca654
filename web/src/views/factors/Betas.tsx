import { useState, type ReactElement } from 'react';
import { navigate, useAddress } from '../../address/navigation';
import { FactorModelDocument } from '../../api/generated';
import { usePanelQuery } from '../../api/hooks';
import { FactorInput } from '../../components/FactorInput';
import { Form } from '../../components/fields';
import { Figures } from '../../components/figures';
import { Caution, Warnings } from '../../components/notices';
import { Panel } from '../../components/Panel';
import { QueryResult } from '../../components/QueryResult';
import { decimal, inWords, money, percent, plural, rough } from '../../format';
import { Table } from '../../table/Table';
import { useView } from '../../view-context';

/** The factor model's volatility may differ from the holdings' own by this share before the page says so. */
const TOLERATED_GAP = 0.1;

/** A small beta keeps three significant digits, as a rate's beta to a stock index would otherwise round to nothing. */
function formatBeta(value: number | undefined): string {
  const size = Math.abs(value ?? 0);
  return size >= 1e-9 && size < 0.1 ? rough(value) : decimal(value);
}

interface SplitProps {
  readonly systematic: number;
  readonly specific: number;
  /** This is the holdings' volatility without a factor model, from the covariances of all their risk factors. */
  readonly actual?: number;
}

function VarianceSplit({ systematic, specific, actual }: SplitProps): ReactElement {
  const { currency } = useView();
  const modelled = Math.hypot(systematic, specific);
  const share = (systematic / modelled) ** 2;
  return (
    <>
      <Figures
        of={[
          {
            label: 'Systematic volatility',
            value: money(systematic, currency),
            note: `${percent(share)} of the model's variance`,
          },
          {
            label: 'Specific volatility',
            value: money(specific, currency),
            note: `${percent(1 - share)} of the model's variance`,
          },
        ]}
      />
      <div className="split" aria-hidden>
        <span style={{ width: `${100 * share || 0}%` }} />
      </div>
      <p className="hint">
        The residuals, which are what the factors leave unexplained, are taken as independent of each other. That gives
        a volatility of {money(modelled, currency)} in all, where the holdings' own is {money(actual, currency)}.
      </p>
      {actual !== undefined && Math.abs(modelled - actual) > TOLERATED_GAP * actual && (
        <Caution>
          The residuals of these holdings move together, so the specific volatility is too{' '}
          {modelled > actual ? 'high' : 'low'}. Add a factor that they share.
        </Caution>
      )}
    </>
  );
}

function FactorChoice({ factors }: { readonly factors: readonly string[] }): ReactElement {
  const [typed, setTyped] = useState('');
  const add = (): void => {
    navigate({ factors: [...new Set([...factors, typed.trim()])] });
    setTyped('');
  };
  return (
    <Form onSubmit={add}>
      <FactorInput label="Add a factor" value={typed} onChange={({ target }) => setTyped(target.value)} required />
      <button>Add</button>
      {factors.map((code) => (
        <button
          key={code}
          type="button"
          className="chip"
          aria-label={`Remove ${code}`}
          onClick={() => navigate({ factors: factors.filter((other) => other !== code) }, 'factor-model')}
        >
          {code} ✕
        </button>
      ))}
    </Form>
  );
}

/** `suggestion` is a series whose name marks it as an index. Any other guess would pass for systematic risk. */
export function Betas({ suggestion }: { readonly suggestion?: string }): ReactElement {
  const { portfolio, asOf, currency } = useView();
  const factors = [...(useAddress().factors ?? (suggestion === undefined ? [] : [suggestion]))];
  const variables = factors.length > 0 ? { portfolio, asOf, factors } : null;
  // Either panel may be the one in view. Equal queries share one request.
  const query = usePanelQuery(FactorModelDocument, variables);
  const loadingsQuery = usePanelQuery(FactorModelDocument, variables);
  const analysis = query.data?.portfolio?.analysis;
  const risk = analysis?.risk;
  const subject = { Portfolio: portfolio, Date: analysis?.asOf };
  const basis = risk?.history ? `, from ${plural(risk.history.days, 'day')}` : '';
  return (
    <>
      <Panel
        id="factor-model"
        title="Systematic and specific risk"
        note={`How much of one day's P&L the chosen factors explain${basis}. For a rate, 1% is 100 basis points.`}
        query={query}
        subject={subject}
        isHalf
      >
        <FactorChoice factors={factors} />
        <QueryResult query={query} pick={() => risk?.factorModel} empty="Add a factor, such as a market index.">
          {({ systematicVolatility, specificVolatility, exposures }) => (
            <>
              <VarianceSplit
                systematic={systematicVolatility}
                specific={specificVolatility}
                actual={analysis?.withoutFactors?.volatility ?? undefined}
              />
              <Warnings of={risk?.warnings} />
              <Table
                name="Portfolio betas"
                rows={exposures}
                columns={[
                  { title: 'Factor', value: ({ factor }) => factor },
                  { title: 'Portfolio beta', value: (row) => row.beta, format: formatBeta },
                  { title: 'Gain if it rises 1%', value: ({ exposure }) => exposure / 100, currency, isSigned: true },
                ]}
              />
            </>
          )}
        </QueryResult>
      </Panel>
      <Panel
        title="Betas"
        note="How each of the holdings' risk factors follows them."
        query={loadingsQuery}
        subject={subject}
        isHalf
      >
        <QueryResult
          query={{ ...loadingsQuery, errors: [] }}
          pick={() => risk?.factorModel}
          empty="These follow from the chosen factors."
        >
          {({ loadings, exposures }) => (
            <Table
              name="Betas"
              isWide={exposures.length > 1}
              rowsInView={10}
              rows={loadings.toSorted((a, b) => (b.rSquared ?? 0) - (a.rSquared ?? 0))}
              columns={[
                { title: 'Risk factor', value: ({ riskFactor }) => riskFactor.code },
                { title: 'Kind', value: ({ riskFactor }) => inWords(riskFactor.kind) },
                ...exposures.map(({ factor }, i) => ({
                  title: `Beta to ${factor}`,
                  value: ({ betas }: { betas: number[] }) => betas[i],
                  format: formatBeta,
                })),
                { title: 'R²', value: ({ rSquared }) => rSquared, format: percent },
              ]}
            />
          )}
        </QueryResult>
      </Panel>
    </>
  );
}
