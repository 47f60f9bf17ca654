import type { TypedTrade } from '../../../address/parameters';
import type { TradableQuery } from '../../../api/generated';
import { sumOf } from '../../../table/columns';

/** This says what a typed name stands for. */
export interface TradeTarget {
  readonly instrument: string;
  readonly desk: string;
  /** The desk holds this much of the position, or of the instrument, before the trade. */
  readonly held: number;
}

/**
 * A position's key stands for its instrument, and any other name is an instrument's code. Unless a desk is chosen, the
 * trade goes to the one desk that holds the thing, or else to the portfolio itself.
 */
export function targetOf(
  { name, desk: chosen }: Omit<TypedTrade, 'quantity'>,
  portfolio: string,
  found: TradableQuery,
): TradeTarget {
  const analysis = found.portfolio?.analysis;
  const position = analysis?.underKey?.at(0);
  const instrument = position?.instrumentCode ?? name;
  const inInstrument = analysis?.inInstrument ?? [];
  // A key is often its instrument's code too, and then means all the positions in that.
  const holdings = position && inInstrument.every(({ key }) => key !== position.key) ? [position] : inInstrument;
  const holders = new Set(holdings.flatMap(({ portfolioCode }) => portfolioCode ?? []));
  const desk = chosen ?? (holders.size === 1 ? [...holders][0] : portfolio);
  const ofDesk = holdings.filter(({ portfolioCode }) => portfolioCode === desk);
  return { instrument, desk, held: sumOf(ofDesk, ({ quantity }) => quantity) ?? 0 };
}

/** This is one row of the form, as it is typed. An empty desk leaves the choice to `targetOf`. */
export interface TradeFields {
  readonly name: string;
  readonly desk: string;
  readonly quantity: string;
}

export const NO_TRADE: TradeFields = { name: '', desk: '', quantity: '' };

export function fieldsOf(trades: readonly TypedTrade[]): readonly TradeFields[] {
  return trades.length > 0
    ? trades.map(({ name, desk = '', quantity }) => ({ name, desk, quantity: String(quantity) }))
    : [NO_TRADE];
}

export const isBlank = ({ name, quantity }: TradeFields): boolean => name.trim() === '' && quantity === '';

export function tradesOf(rows: readonly TradeFields[]): readonly TypedTrade[] {
  return rows
    .filter((row) => !isBlank(row))
    .map(({ name, desk, quantity }) => ({ name: name.trim(), desk: desk || undefined, quantity: Number(quantity) }));
}
