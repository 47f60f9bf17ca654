import { unlessRefused } from '../errors';
import type { Day } from '../market/time/days';
import type { Valuation } from '../portfolio/valuation';
import { LegWriter } from '../pricing/legs/leg-writer';
import { modelValueOf } from '../pricing/marks';

/** These figures say what a position's value rests on. */
export interface MarkFigures {
  readonly mark: number | null;
  readonly markDate: Day | null;
  /** This is null where the terms alone give no value. */
  readonly modelValue: number | null;
  readonly impliedSpread: number | null;
  readonly volatility: number | null;
}

/** Returns a function that gives the figures of the position with an index. */
export function markFiguresOf(valuation: Valuation): (position: number) => MarkFigures {
  const { holdings, state, book, calibrations, quantities, marketValues } = valuation;
  const writer = new LegWriter(state, holdings.currency, state.asOf);
  const unmarkedValueOf = (position: number): number | null => {
    const unitValue = unlessRefused(() => modelValueOf(holdings.positions[position].terms, writer));
    return unitValue === null ? null : quantities[position] * unitValue + 0;
  };
  return (position) => {
    const instrument = valuation.instrumentOf[position];
    const calibration = calibrations.get(instrument);
    const { indices } = book.composition.row(instrument);
    return {
      mark: calibration?.price ?? null,
      markDate: calibration?.date ?? null,
      modelValue: calibration ? unmarkedValueOf(position) : marketValues[position],
      impliedSpread: calibration?.implied?.spread ?? null,
      volatility: indices.length > 0 ? (book.legs[indices[0]].volatility ?? null) : null,
    };
  };
}
