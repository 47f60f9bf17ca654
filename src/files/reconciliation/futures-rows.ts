// A fund's list of holdings has a row or two of index futures. Each has a notional, and a market value of zero.

import { sum } from '../../engine/math/vector';
import { Warning, warnOfFindings } from '../../engine/warnings';
import { FilePosition } from '../holdings/position-reader';
import { CodeMeaning } from './requests';

/** Futures that cannot be priced are left out only while their notional is below this share of the other holdings. */
const LARGEST_SHARE_LEFT_OUT = 0.1;

function isFundsFuture({ quantity, stated: { assetClass = '', value, notional } }: FilePosition): boolean {
  return /^futures?$/i.test(assetClass) && value?.amount === 0 && Boolean(notional) && Boolean(quantity);
}

/** The notional of a row is its contracts times their multiplier times their price, which gives the multiplier. */
function withTermsOfFuture(position: FilePosition): FilePosition {
  const { instrument, quantity = 0, stated } = position;
  const multiplier = Math.abs((stated.notional ?? 0) / quantity / (stated.price?.amount ?? 0));
  if (!instrument || !Number.isFinite(multiplier)) return position;
  // The price is rounded, and a contract's multiplier has few digits.
  const future = { price: instrument, multiplier: Number(multiplier.toPrecision(3)) };
  return { ...position, instrument: undefined, derivativeSign: undefined, terms: { future } };
}

/** Gives its terms to each such future that has prices, and leaves out the others if they are small. */
export function withFundsFutures(
  positions: readonly FilePosition[],
  meaningOf: (position: FilePosition) => CodeMeaning,
): { positions: FilePosition[]; warnings: Warning[] } {
  const futures = positions.filter((position) => !position.terms && isFundsFuture(position));
  const priced = new Set(futures.filter((future) => meaningOf(future) === 'price'));
  const unpriced = futures.filter((future) => meaningOf(future) === 'unknown');
  const notional = sum(unpriced.map(({ stated }) => Math.abs(stated.notional ?? 0)));
  const grossValue = sum(positions.map(({ stated }) => Math.abs(stated.value?.amount ?? 0)));
  const leftOut = new Set(notional < LARGEST_SHARE_LEFT_OUT * grossValue ? unpriced : []);
  return {
    positions: positions
      .filter((position) => !leftOut.has(position))
      .map((position) => (priced.has(position) ? withTermsOfFuture(position) : position)),
    warnings: warnOfFindings(
      'SKIPPED',
      'These futures have no prices, so they and their risk were left out',
      [...leftOut].map(({ key, line, stated }) => ({
        subject: key,
        text: `${key} (line ${line}, notional ${stated.notional})`,
      })),
      'Load prices under their codes to include them.',
    ),
  };
}
