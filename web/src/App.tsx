import { useEffect, type ReactElement } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { replaceAddress, useAddress, useBadParameters } from './address/navigation';
import { VIEW_NAMES, type ViewName } from './address/parameters';
import { asRefusal } from './api/client';
import { ShellDocument, type ShellQuery } from './api/generated';
import { useApiQuery } from './api/hooks';
import { needsSignIn, queryClient } from './api/query-client';
import { credentials, signOut } from './api/session';
import { useRevisionPolling } from './api/staleness';
import { BASE_PATH } from './base-path';
import { Link } from './components/Link';
import { Problem } from './components/notices';
import { QueryResult } from './components/QueryResult';
import { inWords } from './format';
import icon from './icon.svg';
import { inTreeOrder } from './portfolio-tree';
import { SignIn } from './SignIn';
import { Data } from './views/data/Data';
import { PortfolioView } from './views/PortfolioView';

/** A limit is opened from the overview, and has no place of its own in the menu. */
const MENU = VIEW_NAMES.filter((name) => name !== 'limit');
const LONGEST_QUOTE = 60;

function SignedIn({ view, shell }: { readonly view: ViewName; readonly shell: ShellQuery }): ReactElement {
  useRevisionPolling();
  const address = useAddress();
  const bad = useBadParameters();
  // Defaults that depend on the reader are written into the address, so that whoever opens it sees the same. An empty
  // database would otherwise also leave Data as soon as it has holdings, and hide the upload's confirmation.
  const firstPortfolio = inTreeOrder(shell.portfolios.nodes).at(0)?.code;
  const lacksPortfolio = !address.portfolio && view !== 'data';
  const lacksView = !address.view && view === 'data' && bad.length === 0;
  useEffect(() => {
    if (lacksView) replaceAddress({ view: 'data' });
    if (lacksPortfolio && firstPortfolio) replaceAddress({ portfolio: firstPortfolio });
  }, [lacksView, lacksPortfolio, firstPortfolio]);
  // Figures under a default in place of a mistyped setting would pass for the ones that were asked for.
  if (bad.length > 0)
    return (
      <div className="stack">
        <h1>This address cannot be shown</h1>
        {bad.map(({ name, text, expected }) => (
          <Problem key={name}>
            The address gives {name} as “{text.slice(0, LONGEST_QUOTE)}”, but it must be {expected}.{' '}
            <Link to={{ [name]: null }}>Go on without it</Link>
          </Problem>
        ))}
      </div>
    );
  if (view === 'data') return <Data shell={shell} />;
  return <PortfolioView view={view} code={address.portfolio ?? firstPortfolio} shell={shell} />;
}

/** React would leave a blank page if a view failed to draw, as it may on JSON in the address that was edited by hand. */
function DrawingFailed(): ReactElement {
  return (
    <Problem>
      This view could not be drawn. Its address may be damaged. <a href={`${BASE_PATH}/`}>Start afresh</a>
    </Problem>
  );
}

function Header({ view, shell }: { readonly view: ViewName; readonly shell?: ShellQuery }): ReactElement {
  const leave = (): void => {
    signOut();
    void queryClient.resetQueries();
  };
  return (
    <header className="top">
      <a className="skip" href="#main">
        Skip to the content
      </a>
      <span className="brand">
        <img src={icon} alt="" />
        riskgraph
      </span>
      {shell && (
        <>
          <nav aria-label="Views">
            {MENU.map((name) => (
              <Link key={name} to={{ view: name }} isCurrent={name === (view === 'limit' ? 'overview' : view)}>
                {inWords(name)}
              </Link>
            ))}
          </nav>
          <span className="account">
            <a href="explorer" target="_blank" rel="opener">
              Explorer
            </a>
            {credentials().authorization && (
              <>
                <span>{shell.viewer.name}</span>
                <button onClick={leave}>Sign out</button>
              </>
            )}
          </span>
        </>
      )}
    </header>
  );
}

export function App(): ReactElement {
  const query = useApiQuery(ShellDocument, {});
  const { data, failure } = query;
  const view = useAddress().view ?? (data?.portfolios.nodes.length === 0 ? 'data' : 'overview');
  const mustSignIn = needsSignIn(failure) || asRefusal(failure)?.code === 'FORBIDDEN';
  useEffect(() => {
    document.title = `${mustSignIn ? 'Sign in' : inWords(view)} · riskgraph`;
  }, [view, mustSignIn]);
  return (
    <>
      <Header view={view} shell={data} />
      <main id="main" tabIndex={-1}>
        {failure && mustSignIn ? (
          <SignIn refusal={failure} />
        ) : (
          <QueryResult query={query} pick={(shell) => shell}>
            {(shell) => (
              <ErrorBoundary key={view} FallbackComponent={DrawingFailed}>
                <SignedIn view={view} shell={shell} />
              </ErrorBoundary>
            )}
          </QueryResult>
        )}
      </main>
    </>
  );
}
