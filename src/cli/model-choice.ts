import { assertInputObjectType, coerceInputValue } from 'graphql';
import { schema } from '../api/schema';
import { badInput } from '../engine/errors';
import type { ModelChoice } from '../engine/models/registry';

/** Reads `--model` as the API would, which turns its dates into days. */
export function modelChoiceOf(model: unknown): ModelChoice | null {
  const refuse = (_path: unknown, _value: unknown, { message }: Error): never => {
    throw badInput(message, 'model');
  };
  const type = assertInputObjectType(schema().getType('RiskModelInput'));
  return coerceInputValue(model ?? null, type, refuse) as ModelChoice | null;
}
