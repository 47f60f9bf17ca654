// Usage: node gateway.mjs RISKGRAPH_URL [PORT]
import { createHash } from 'node:crypto';
import { ApolloGateway, IntrospectAndCompose, RemoteGraphQLDataSource } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import { startStandaloneServer } from '@apollo/server/standalone';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { GraphQLError, parse } from 'graphql';

const [riskgraphUrl, port = 4100] = process.argv.slice(2);

// Another service knows the firm's funds, and refers to riskgraph's portfolios by their codes.
const typeDefs = parse(`
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.4", import: ["@key"])
  type Portfolio @key(fields: "code", resolvable: false) { code: String! }
  type Fund { name: String!, portfolio: Portfolio }
  type Query { funds: [Fund!]! }
  # A gateway offers a directive only if every subgraph declares it.
  scalar DateTime
  directive @asKnown(revision: Int, at: DateTime) on QUERY
  directive @unchangedSince(revision: Int) on MUTATION
`);
const resolvers = { Query: { funds: () => [{ name: 'Whole firm', portfolio: { code: 'firm' } }] } };
const funds = await startStandaloneServer(new ApolloServer({ schema: buildSubgraphSchema({ typeDefs, resolvers }) }), {
  listen: { host: '127.0.0.1', port: 0 },
});

const gateway = new ApolloGateway({
  supergraphSdl: new IntrospectAndCompose({
    subgraphs: [
      { name: 'risk', url: riskgraphUrl },
      { name: 'funds', url: funds.url },
    ],
    // Reading the schema needs a reader's token, if the server has credentials.
    introspectionHeaders: { authorization: `Bearer ${process.env.RISKGRAPH_TOKEN}` },
  }),
  // Each caller's own credential is passed on, so that its role and its confinement hold.
  buildService: ({ url }) =>
    new RemoteGraphQLDataSource({
      url,
      willSendRequest({ request, context }) {
        if (context.authorization) request.http.headers.set('authorization', context.authorization);
        if (!context.key || !request.query.startsWith('mutation')) return;
        // One request can become several mutations, which are sent in order. Each gets a key from the caller's key
        // and its number. Its content stays out of that key, so that riskgraph can refuse a key that is used again.
        context.mutationsSent += 1;
        const parts = `${context.key.replace(/^"|"$/g, '')} ${context.mutationsSent}`;
        request.http.headers.set('idempotency-key', createHash('sha256').update(parts).digest('hex'));
      },
      // Apollo alone would report these refusals as internal errors, which a caller would then retry in vain.
      didEncounterError(error) {
        const { status, body } = error.extensions?.response ?? {};
        const refusal = [400, 413, 422].includes(status) && body.errors?.[0];
        throw refusal ? new GraphQLError(refusal.message, { extensions: refusal.extensions }) : error;
      },
    }),
});
const { url } = await startStandaloneServer(new ApolloServer({ gateway }), {
  listen: { host: '127.0.0.1', port: Number(port) },
  context: async ({ req }) => ({
    authorization: req.headers.authorization,
    key: req.headers['idempotency-key'],
    mutationsSent: 0,
  }),
});
console.log(`The gateway is at ${url}`);
