import type { Context } from '../context';
import type { RequestFacts } from '../monitoring/monitor';

/** Apollo's plugins see this context, which adds what is known of the HTTP request to that of the resolvers. */
export type HttpContext = Context & {
  readonly facts: RequestFacts;
};
