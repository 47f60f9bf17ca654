import type { ReactElement } from 'react';
import { errorAt, type FieldError } from '../../api/client';
import type { TreeQuery } from '../../api/generated';
import type { QueryState } from '../../api/hooks';
import { Badge, Usage } from '../../components/figures';
import { Link } from '../../components/Link';
import { notesText, Problem, RowNotes } from '../../components/notices';
import { Panel } from '../../components/Panel';
import { QueryResult } from '../../components/QueryResult';
import { Table, type Column } from '../../components/Table';
import { exactPercent, inWords, MISSING, money, percent, plural } from '../../format';
import { modelName } from '../../models';
import { inTreeOrder } from '../../portfolio-tree';

type Node = TreeQuery['portfolios']['nodes'][number];
type LimitRow = Node['limits'][number] & {
  readonly portfolio: string;
  readonly portfolioName: string;
  readonly currency: string;
  readonly error?: string;
};
type Row = Node & { readonly depth: number; readonly error?: string; readonly tightest?: LimitRow };

/** A limit that cannot be measured comes just after the breaches. */
const urgency = (limit: LimitRow): number => limit.usage?.utilization ?? 1;

function limitsOf({ portfolios: { nodes } }: TreeQuery, errors: readonly FieldError[]): LimitRow[] {
  const rows = nodes.flatMap(({ code, name, currency, limits }, p) =>
    limits.map((limit, l) => ({
      ...limit,
      portfolio: code,
      portfolioName: name ?? code,
      currency,
      error: errorAt(errors, 'portfolios', 'nodes', p, 'limits', l),
    })),
  );
  return rows.sort((a, b) => urgency(b) - urgency(a));
}

/** Among siblings, the branch with the most urgent limit comes first. */
function rowsOf(data: TreeQuery, errors: readonly FieldError[]): Row[] {
  const { nodes } = data.portfolios;
  const limits = limitsOf(data, errors);
  const parents = new Map(nodes.map(({ code, parent }) => [code, parent?.code]));
  // A portfolio takes the rank of the most urgent limit at or below it.
  const ranks = new Map<string, number>();
  limits.forEach(({ portfolio }, rank) => {
    for (let code: string | undefined = portfolio; code !== undefined && !ranks.has(code); code = parents.get(code))
      ranks.set(code, rank);
  });
  const rows = nodes.map((node, p) => ({
    ...node,
    error: errorAt(errors, 'portfolios', 'nodes', p, 'analysis'),
    tightest: limits.find(({ portfolio }) => portfolio === node.code),
  }));
  return inTreeOrder(rows.sort((a, b) => (ranks.get(a.code) ?? limits.length) - (ranks.get(b.code) ?? limits.length)));
}

function amount<T extends { readonly currency: string }>(
  title: string,
  value: (row: T) => number | null | undefined,
): Column<T> {
  return { title, value, isNumber: true, show: (row) => money(value(row), row.currency) };
}

function usageOf(limit?: LimitRow): ReactElement | string {
  if (!limit) return MISSING;
  return limit.usage ? <Usage of={limit.usage} /> : <Badge tone="caution">Not measured</Badge>;
}

const PORTFOLIO_COLUMNS: Column<Row>[] = [
  {
    title: 'Portfolio',
    value: ({ code }) => code,
    show: ({ code, name, depth, analysis, error }) => (
      <div style={{ marginLeft: `${depth}em` }}>
        <Link to={{ view: 'risk', portfolio: code }} className={depth === 0 ? 'strong' : undefined}>
          {name ?? code}
        </Link>
        <RowNotes warnings={analysis?.risk?.warnings} error={error} />
      </div>
    ),
  },
  { title: 'Currency', value: ({ currency }) => currency, isExportOnly: true },
  amount('VaR', ({ analysis }) => analysis?.risk?.valueAtRisk),
  amount('ES', ({ analysis }) => analysis?.risk?.expectedShortfall),
  amount('Value', ({ analysis }) => analysis?.marketValue),
  {
    title: 'Tightest limit',
    value: ({ tightest }) => tightest?.usage?.utilization,
    show: ({ tightest }) => usageOf(tightest),
    isNumber: true,
  },
  { title: 'Date', value: ({ analysis }) => analysis?.asOf, isNumber: true },
  { title: 'Notes', value: ({ analysis, error }) => notesText(analysis?.risk?.warnings, error), isExportOnly: true },
];

export function Portfolios({ query }: { readonly query: QueryState<TreeQuery> }): ReactElement {
  const breaches = query.data ? limitsOf(query.data, query.errors).filter(({ usage }) => usage?.breached) : [];
  return (
    <Panel
      title="Portfolios"
      note="One-day 99% VaR and expected shortfall, by historical simulation. Each limit has its own settings."
      link={query.link}
    >
      {breaches.map(({ portfolio, portfolioName, code, currency, usage }, i) => (
        <Problem key={i}>
          <Link to={{ view: 'risk', portfolio }}>{portfolioName}</Link> is over its limit “{code}”:{' '}
          {money(usage?.value, currency)} is {percent(usage?.utilization)} of {money(usage?.maximum, currency)}.
        </Problem>
      ))}
      <QueryResult query={query} pick={(data) => rowsOf(data, query.errors)}>
        {(rows) => <Table name="Portfolios" isWide columns={PORTFOLIO_COLUMNS} rows={rows} pageSize={50} keepsOrder />}
      </QueryResult>
    </Panel>
  );
}

/** Describes a limit's settings, which explain why its figure can differ from the one in the table of portfolios. */
function settingsOf(limit: LimitRow): string {
  const { confidence, horizonDays, scenario } = limit;
  if (scenario) return scenario.name ?? scenario.code;
  return confidence && horizonDays
    ? `${modelName(limit)}, ${exactPercent(confidence)}, ${plural(horizonDays, 'day')}`
    : '';
}

const LIMIT_COLUMNS: Column<LimitRow>[] = [
  { title: 'Portfolio', value: ({ portfolio }) => portfolio, show: ({ portfolioName }) => portfolioName },
  {
    title: 'Limit',
    value: ({ code }) => code,
    show: ({ code, usage, error }) => (
      <>
        {code}
        <RowNotes warnings={usage?.warnings} error={error} />
      </>
    ),
  },
  {
    title: 'Measure',
    value: ({ measure }) => inWords(measure),
    show: (limit) => (
      <>
        {inWords(limit.measure)}
        <div className="hint">{settingsOf(limit)}</div>
      </>
    ),
  },
  { title: 'Settings', value: settingsOf, isExportOnly: true },
  { title: 'Currency', value: ({ currency }) => currency, isExportOnly: true },
  amount('Now', ({ usage }) => usage?.value),
  amount('Maximum', ({ usage, maximum }) => usage?.maximum ?? maximum),
  { title: 'Usage', value: ({ usage }) => usage?.utilization, show: usageOf, isNumber: true },
  { title: 'Date', value: ({ usage }) => usage?.asOf, isNumber: true },
  { title: 'Notes', value: ({ usage, error }) => notesText(usage?.warnings, error), isExportOnly: true },
];

export function Limits({ query }: { readonly query: QueryState<TreeQuery> }): ReactElement {
  const pick = (data: TreeQuery): LimitRow[] | null =>
    data.portfolios.nodes.some(({ limits }) => limits.length > 0) ? limitsOf(data, query.errors) : null;
  return (
    <Panel title="Limits" link={query.link}>
      <QueryResult
        query={{ ...query, errors: [] }}
        pick={pick}
        empty={
          <>
            No limit is set. An admin sets one with <code>saveLimit</code> in the explorer.
          </>
        }
      >
        {(rows) => <Table name="Limits" isWide columns={LIMIT_COLUMNS} rows={rows} />}
      </QueryResult>
    </Panel>
  );
}
