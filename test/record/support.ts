import * as op from '../generated/operations';
import type { Client } from '../support/client';

export const revisionOf = async (client: Client) => (await client.ask(op.RevisionDocument)).revision;

export const changesOf = async (client: Client, variables: op.ChangesQueryVariables) =>
  (await client.ask(op.ChangesDocument, variables)).changes.nodes;

/** Runs the fields of a mutation, which must succeed. */
export async function write(client: Client, fields: string) {
  const { data, errors } = await client.post(`mutation { ${fields} }`);
  expect(errors).toBeUndefined();
  return data;
}

export const setPrice = (code: string, date: string, value: number) =>
  `saveObservations(series: [{ riskFactor: "${code}", observations: [{ date: "${date}", value: ${value} }] }], rescale: false) { count }`;

export const hold = (portfolio: string, quantity: number, more = '') =>
  `setPositions(portfolio: "${portfolio}", positions: [{ instrument: "A", quantity: ${quantity} }] ${more}) { code }`;

export const savePortfolio = (code: string, more = '') =>
  `savePortfolio(input: { code: "${code}", currency: "USD" ${more} }) { code }`;
