import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { print } from 'graphql';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import type { Problem } from '../../src/engine/errors';

export interface Reply<Data> {
  data: Data;
  errors?: {
    message: string;
    path?: (string | number)[];
    extensions: { code: string; argument?: string; problems?: Problem[]; moreProblems?: number };
  }[];
}

/** A client talks to a server over HTTP, through operations that codegen has typed. */
export class Client {
  constructor(
    readonly url: string,
    readonly credential?: string,
  ) {}

  as(credential?: string) {
    return new Client(this.url, credential);
  }

  get headers(): Record<string, string> {
    return this.credential ? { authorization: `Bearer ${this.credential}` } : {};
  }

  async post<Data>(query: string, variables?: unknown, signal?: AbortSignal): Promise<Reply<Data>> {
    const request = {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...this.headers },
      body: JSON.stringify({ query, variables }),
      signal,
    };
    const response = await fetch(`${this.url}/graphql`, request);
    return JSON.parse(await response.text());
  }

  reply<Data, Variables>(document: TypedDocumentNode<Data, Variables>, variables?: Variables) {
    return this.post<Data>(print(document), variables);
  }

  async ask<Data, Variables>(document: TypedDocumentNode<Data, Variables>, variables?: Variables) {
    const { data, errors } = await this.reply(document, variables);
    if (errors) throw new Error(errors[0].message);
    return data;
  }

  /** Returns the first error, as "CODE: message". */
  async refusal<Data, Variables>(document: TypedDocumentNode<Data, Variables>, variables?: Variables) {
    const { errors } = await this.reply(document, variables);
    return errors ? `${errors[0].extensions.code}: ${errors[0].message}` : 'no error';
  }
}

export const socketUrlOf = (url: string) => `${url.replace('http', 'ws')}/graphql`;

/** Returns the events of a subscription, and then its errors if it ends in any. `onEvent` may answer 'leave'. */
export async function subscribe({ url, headers }: Client, query: string, onEvent?: () => Promise<unknown>) {
  const socket = createClient({
    url: socketUrlOf(url),
    webSocketImpl: WebSocket,
    connectionParams: headers,
    retryAttempts: 0,
  });
  const events: unknown[] = [];
  try {
    for await (const event of socket.iterate({ query })) {
      events.push(event);
      if ((await onEvent?.()) === 'leave') break;
    }
  } catch (errors) {
    events.push(Array.isArray(errors) ? { errors } : { closed: (errors as { code: number }).code });
  }
  await socket.dispose();
  return events;
}
