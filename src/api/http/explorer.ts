import { join } from 'node:path';
import { Router, static as serveStatic } from 'express';
import { PACKAGE_ROOT } from '../../package-root';

const page = (basePath: string): string => `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <title>riskgraph explorer</title>
    <link rel="icon" href="data:," />
    <link rel="stylesheet" href="${basePath}/explorer/graphiql.min.css" />
  </head>
  <body style="margin: 0">
    <div id="explorer" style="height: 100vh"></div>
    <script src="${basePath}/explorer/react.production.min.js"></script>
    <script src="${basePath}/explorer/react-dom.production.min.js"></script>
    <script src="${basePath}/explorer/graphiql.min.js"></script>
    <script type="module" src="${basePath}/explorer/start.js"></script>
  </body>
</html>
`;

/** Serves GraphiQL from files in the package, so that it needs no internet. The dashboard's build makes start.js. */
export function explorer(basePath: string): Router {
  return Router()
    .get('/', (_, response) => {
      response.type('html').send(page(basePath));
    })
    .use(serveStatic(join(PACKAGE_ROOT, 'dist/explorer')));
}
