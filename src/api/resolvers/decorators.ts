import { FieldResolver, ID, Mutation, Query } from 'type-graphql';
import { DefaultArg, RequiredArg, type TypeThunk } from '../../domain/types/fields';

// These shorthands for TypeGraphQL's decorators make a description impossible to forget.

export const NullableQuery = (type: TypeThunk, description: string): MethodDecorator =>
  Query(type, { description, nullable: true });
export const NonNullQuery = (type: TypeThunk, description: string): MethodDecorator => Query(type, { description });
export const NonNullMutation = (type: TypeThunk, description: string): MethodDecorator =>
  Mutation(type, { description });
export const NonNullFieldResolver = (type: TypeThunk, description: string): MethodDecorator =>
  FieldResolver(type, { description });
export const NullableFieldResolver = (type: TypeThunk, description: string): MethodDecorator =>
  FieldResolver(type, { description, nullable: true });

export const DeleteMutation = (what: string): MethodDecorator =>
  NonNullMutation(() => Boolean, `${what} Returns whether there was something to delete.`);

export const CodeArg = (): ParameterDecorator =>
  RequiredArg('code', () => String, 'The code to look for. Letter case matters.');
export const IdArg = (): ParameterDecorator => RequiredArg('id', () => ID, 'The id to look for.');
export const PortfolioArg = (): ParameterDecorator => RequiredArg('portfolio', () => String, "The portfolio's code.");
export const InstrumentArg = (): ParameterDecorator =>
  RequiredArg('instrument', () => String, "The instrument's code.");
export const DryRunArg = (): ParameterDecorator =>
  DefaultArg('dryRun', () => Boolean, false, 'Whether only to report what would happen, and store nothing.');

/** A malformed id becomes 0, which no row has, so that it is treated like any other unknown id. */
export function parseId(id: string): number {
  return /^\d{1,9}$/.test(id) ? Number(id) : 0;
}
