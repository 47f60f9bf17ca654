import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';

const PASSING_CODES = ['UNAVAILABLE', 'INTERNAL_SERVER_ERROR'];

/** Sends a mutation until it has an answer. Keep the `key` if you may call again, such as after your own restart. */
export async function mutate({ url, token, key = randomUUID(), timeout = 30_000, tries = 60 }, query, variables) {
  const headers = { 'content-type': 'application/json', 'idempotency-key': `"${key}"` };
  if (token) headers.authorization = `Bearer ${token}`;
  const request = { method: 'POST', headers, body: JSON.stringify({ query, variables }) };
  let failure;
  for (let count = 0; count < tries; count++) {
    try {
      const response = await fetch(url, { ...request, signal: AbortSignal.timeout(timeout) });
      const answer = await response.json();
      const mayPass = answer.errors?.some(({ extensions }) => PASSING_CODES.includes(extensions?.code));
      if (response.status !== 409 && response.status < 500 && !mayPass) return answer;
      failure = answer.errors;
    } catch (error) {
      // A timeout or a lost connection says nothing of whether the server did the work.
      failure = error;
    }
    await sleep(1000);
  }
  throw new Error(`There was no answer under the key ${key} in ${tries} tries.`, { cause: failure });
}
