import { DirectiveLocation, getDirectiveValues, GraphQLDirective, GraphQLInt, type GraphQLResolveInfo } from 'graphql';
import { GraphQLDateTimeISO } from 'graphql-scalars';
import type { RequestContext } from '../compute/request-context';
import { DateTimeScalar } from '../domain/types/scalars';
import { isGiven, type Maybe } from '../engine/checks';
import { badInput } from '../engine/errors';

const AS_KNOWN = new GraphQLDirective({
  name: 'asKnown',
  description:
    'Answers the whole query from the data as it stood after a write, or at an instant. With neither argument it does nothing.',
  locations: [DirectiveLocation.QUERY],
  args: {
    revision: { type: GraphQLInt, description: 'The number of the write, such as the `revision` of a report.' },
    at: { type: DateTimeScalar, description: 'The instant, with its offset, such as 2025-12-15T18:00:00+01:00.' },
  },
});

const UNCHANGED_SINCE = new GraphQLDirective({
  name: 'unchangedSince',
  description:
    'Refuses a write with CONFLICT if another request has changed the same thing after a revision. Without a revision it does nothing.',
  locations: [DirectiveLocation.MUTATION],
  args: { revision: { type: GraphQLInt, description: 'The `revision` of the query that read the data.' } },
});

export const DIRECTIVES = [AS_KNOWN, UNCHANGED_SINCE];

/** Instants are compared as text, which works up to this one. */
const LAST_INSTANT = Date.parse('9999-12-31T23:59:59.999Z');

/** Returns an instant in UTC. One without an offset is refused, as it would depend on the server's time zone. */
function inUtc(at: string): string {
  try {
    return new Date(Math.min(GraphQLDateTimeISO.parseValue(at).getTime(), LAST_INSTANT)).toISOString();
  } catch {
    throw badInput(
      `${JSON.stringify(at)} is not an instant with an offset. Write it as 2025-12-15T17:00:00Z or 2025-12-15T18:00:00+01:00.`,
      'at',
    );
  }
}

/** Every root field calls this first, so the directives hold however the operation has reached the schema. */
export async function applyDirectives(request: RequestContext, info: GraphQLResolveInfo): Promise<void> {
  const argumentsOf = (directive: GraphQLDirective): { revision?: Maybe<number>; at?: Maybe<string> } =>
    getDirectiveValues(directive, info.operation, info.variableValues) ?? {};
  const unchanged = argumentsOf(UNCHANGED_SINCE);
  if (isGiven(unchanged.revision)) request.requireUnchangedSince(unchanged.revision);
  const { revision, at } = argumentsOf(AS_KNOWN);
  if (!isGiven(revision) && !isGiven(at)) return;
  if (isGiven(revision) && isGiven(at)) throw badInput('@asKnown takes revision or at, but not both.', 'at');
  request.readAsKnown(isGiven(at) ? { at: inUtc(at) } : { revision });
  // A state that does not exist is refused even by a field that would read nothing.
  await request.data.revision();
}
