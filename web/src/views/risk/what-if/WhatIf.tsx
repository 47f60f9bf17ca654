import type { ReactElement } from 'react';
import { keepFocusIn, navigate, useAddress } from '../../../address/navigation';
import type { TypedTrade } from '../../../address/parameters';
import { errorAt } from '../../../api/client';
import { TradableDocument, WhatIfDocument } from '../../../api/generated';
import { usePanelQuery, useRowQueries } from '../../../api/hooks';
import { refreshPage } from '../../../api/query-client';
import { useDraft } from '../../../api/staleness';
import { Form } from '../../../components/fields';
import { Failure } from '../../../components/notices';
import { Panel } from '../../../components/Panel';
import { QueryResult } from '../../../components/QueryResult';
import { describeSettings, type RiskRequest } from '../../../models/settings';
import { subjectOf } from '../subject';
import { BeforeAndAfter, LimitCheck } from './Comparison';
import { TradeRow } from './TradeRow';
import { fieldsOf, NO_TRADE, targetOf, tradesOf } from './trades';

function useTypedTrades(): readonly TypedTrade[] {
  const { trades, trade, quantity } = useAddress();
  return trades ?? (trade && quantity !== undefined ? [{ name: trade, quantity }] : []);
}

export function WhatIf({ request }: { readonly request: RiskRequest }): ReactElement {
  const { portfolio, asOf } = request;
  const typed = useTypedTrades();
  const { form, setForm, isEdited } = useDraft(typed, fieldsOf, tradesOf);
  const lookUps = useRowQueries(
    TradableDocument,
    typed.map(({ name }) => ({ portfolio, asOf, name })),
  ).rows;
  const trades = lookUps.flatMap(({ data, error }, i) => {
    if (!data || error) return [];
    return { ...targetOf(typed[i], portfolio, data).input, key: `trade ${i + 1}`, quantity: typed[i].quantity };
  });
  const query = usePanelQuery(
    WhatIfDocument,
    typed.length > 0 && trades.length === typed.length ? { ...request, trades } : null,
  );
  const isLoading = query.isLoading || lookUps.some((lookUp) => lookUp.isLoading);
  const failure = query.failure ?? lookUps.find(({ error }) => error)?.error ?? null;
  const removeTrade = (index: number): void => {
    setForm(form.toSpliced(index, 1));
    keepFocusIn('what-if');
  };
  const compare = (): void => {
    if (isEdited) navigate({ trades: tradesOf(form), trade: null, quantity: null });
    else refreshPage();
  };
  return (
    <Panel
      id="what-if"
      title="What if we trade?"
      note={`A negative quantity sells. Nothing is stored. ${describeSettings(request)}.`}
      query={query}
      subject={subjectOf(request, query.data?.portfolio?.before?.asOf)}
      isEdited={isEdited && typed.length > 0}
      isHalf
    >
      <Form onSubmit={compare} className="stack">
        {form.map((fields, i) => (
          <TradeRow
            key={i}
            number={i + 1}
            fields={fields}
            onChange={(changed) => setForm(form.with(i, changed))}
            onRemove={form.length > 1 ? () => removeTrade(i) : undefined}
          />
        ))}
        <div className="controls">
          <button className="primary">Compare</button>
          <button type="button" onClick={() => setForm([...form, NO_TRADE])}>
            Add a trade
          </button>
        </div>
      </Form>
      <QueryResult
        query={{ ...query, isLoading, failure }}
        pick={(data) => data.portfolio?.after?.risk && data.portfolio}
        empty="Give a position's key or an instrument's code, and a quantity."
      >
        {(comparison) => (
          <>
            <BeforeAndAfter of={comparison} />
            {comparison.checkTrades ? (
              <LimitCheck of={comparison.checkTrades} />
            ) : (
              <Failure of={errorAt(query.errors, 'portfolio', 'checkTrades')}>The limits were not checked.</Failure>
            )}
          </>
        )}
      </QueryResult>
    </Panel>
  );
}
