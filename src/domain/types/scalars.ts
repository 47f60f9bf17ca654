import { types } from 'node:util';
import { GraphQLError, GraphQLScalarType, Kind, print } from 'graphql';
import { RiskError } from '../../engine/errors';
import { hundredthsNamed, parseCurrency } from '../../engine/market/currencies';
import { formatDay, parseDay } from '../../engine/market/time/days';

function textScalar<T>(
  name: string,
  description: string,
  parse: (text: string) => T,
  format: (value: T) => string,
): GraphQLScalarType<T, string> {
  const parseValue = (value: unknown): T => {
    // Only the library can pass a Date object. Its JSON is a string, which would make the next message puzzling.
    if (types.isDate(value))
      throw new GraphQLError(`A ${name} is written as a string, but this is a JavaScript Date object.`);
    if (typeof value !== 'string')
      throw new GraphQLError(`A ${name} is written as a string, but this is ${JSON.stringify(value)}.`);
    try {
      return parse(value);
    } catch (error) {
      throw error instanceof RiskError ? new GraphQLError(error.message) : error;
    }
  };
  return new GraphQLScalarType({
    name,
    description,
    parseValue,
    parseLiteral: (node) => {
      if (node.kind === Kind.STRING) return parseValue(node.value);
      throw new GraphQLError(`A ${name} is written as a string, but this is ${print(node)}.`);
    },
    serialize: (value) => format(value as T),
  });
}

export const DateScalar = textScalar('Date', 'A calendar day, YYYY-MM-DD, with no time zone.', parseDay, formatDay);
export const CurrencyScalar = textScalar(
  'Currency',
  'An ISO 4217 code, such as USD.',
  (text) => hundredthsNamed(text) ?? parseCurrency(text),
  String,
);
/** An instant is stored as its ISO text, which means the same in every database and time zone. */
export const DateTimeScalar = textScalar('DateTime', 'An instant, in ISO 8601.', String, String);
export const JsonScalar = new GraphQLScalarType({ name: 'JSON', description: 'Any JSON value.' });
