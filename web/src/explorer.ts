// This script starts the explorer. Its page has loaded React and GraphiQL as globals.
import type * as React from 'react';
import type * as ReactDom from 'react-dom/client';
import { credentials, reloadWhenSignedOutElsewhere } from './api/session';
import { BASE_PATH } from './base-path';

declare global {
  interface Window {
    React: typeof React;
    ReactDOM: typeof ReactDom;
    GraphiQL: React.ComponentType<Record<string, unknown>> & { createFetcher(options: object): unknown };
  }
}

const EXAMPLES = import.meta.glob<string>('../../examples/queries/*', {
  query: '?raw',
  import: 'default',
  eager: true,
});

const inAddress = new URLSearchParams(location.hash.slice(1));
const given = { query: inAddress.get('query') ?? undefined, variables: inAddress.get('variables') ?? undefined };
const exampleTabs = Object.keys(EXAMPLES)
  .sort()
  .map((path) => ({ query: EXAMPLES[path] }));

const fetcher = window.GraphiQL.createFetcher({
  url: `${BASE_PATH}/graphql`,
  headers: credentials(),
  subscriptionUrl: `${location.origin.replace('http', 'ws')}${BASE_PATH}/graphql`,
  wsConnectionParams: credentials(),
  enableIncrementalDelivery: false,
});
// GraphiQL adds a given query to the tabs that it remembers. On a first visit it writes it over the first tab instead.
const defaultTabs = given.query ? [given, ...exampleTabs] : exampleTabs;

reloadWhenSignedOutElsewhere();
const root = document.getElementById('explorer');
if (root)
  window.ReactDOM.createRoot(root).render(
    window.React.createElement(window.GraphiQL, { fetcher, defaultTabs, ...given }),
  );
