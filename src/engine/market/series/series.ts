import { atField, BadRows, FILE } from '../../bad-rows';
import { checkMagnitude, labelled } from '../../checks';
import { badInput } from '../../errors';
import type { Series } from '../factor';
import { formatDay, type Day } from '../time/days';

/** The observations of a file have their lines. Its reader throws the bad ones, once it has read all its series. */
interface FileRows {
  readonly lines: readonly number[];
  readonly badRows: BadRows;
}

/**
 * Sorts observations by day. A day may be repeated only with the same value. They come from a file, or from
 * the list that has this name in the schema.
 */
export function seriesOf(
  code: string,
  days: ArrayLike<Day>,
  values: ArrayLike<number>,
  source: FileRows | string = 'observations',
): Series {
  const file = typeof source === 'string' ? undefined : source;
  const argument = typeof source === 'string' ? source : FILE;
  const badRows = file?.badRows ?? new BadRows(argument);
  const checkField = (i: number, field: string, check: () => void): void =>
    badRows.check(file?.lines[i] ?? i, () => atField(field, check));
  const checkValue = (i: number): void =>
    checkField(i, 'value', () => checkMagnitude(labelled(argument, `${code} on ${formatDay(days[i])}`), values[i]));
  const refuseRepeat = (i: number, before: number): void =>
    checkField(i, 'date', () => {
      const where = file ? `, on lines ${file.lines[before]} and ${file.lines[i]}` : '';
      throw badInput(
        `${code} has two values on ${formatDay(days[i])}: ${values[before]} and ${values[i]}${where}. Keep one.`,
        argument,
      );
    });
  const order = Array.from({ length: days.length }, (_, i) => i).sort((a, b) => days[a] - days[b]);
  const kept = order.filter((i, rank) => {
    // Formatting the label costs far more than the check, so values that are plainly in range skip both.
    if (!(Math.abs(values[i]) < 1e18)) checkValue(i);
    if (rank === 0) return true;
    const before = order[rank - 1];
    if (days[before] !== days[i]) return true;
    if (values[before] !== values[i]) refuseRepeat(i, before);
    return false;
  });
  if (!file) badRows.throwIfAny();
  return { days: new Int32Array(kept.map((i) => days[i])), values: new Float64Array(kept.map((i) => values[i])) };
}

/** Returns the observations of both series. Where they share a day, `incoming` wins. */
export function mergeSeries(stored: Series, incoming: Series): Series {
  if (stored.days.length === 0) return incoming;
  const size = stored.days.length + incoming.days.length;
  const days = new Int32Array(size);
  const values = new Float64Array(size);
  let count = 0;
  let i = 0;
  let j = 0;
  while (i < stored.days.length || j < incoming.days.length) {
    const hasStored = i < stored.days.length;
    if (j < incoming.days.length && (!hasStored || incoming.days[j] <= stored.days[i])) {
      days[count] = incoming.days[j];
      values[count] = incoming.values[j];
      j++;
    } else {
      days[count] = stored.days[i];
      values[count] = stored.values[i];
    }
    if (hasStored && stored.days[i] === days[count]) i++;
    count++;
  }
  return { days: days.subarray(0, count), values: values.subarray(0, count) };
}

/** Returns the observations for which `keep` holds. */
export function filterSeries({ days, values }: Series, keep: (day: Day, value: number) => boolean): Series {
  const keptIndices: number[] = [];
  for (let i = 0; i < days.length; i++) if (keep(days[i], values[i])) keptIndices.push(i);
  const kept = { days: new Int32Array(keptIndices.length), values: new Float64Array(keptIndices.length) };
  for (let k = 0; k < keptIndices.length; k++) {
    kept.days[k] = days[keptIndices[k]];
    kept.values[k] = values[keptIndices[k]];
  }
  return kept;
}

/** Returns the observations of `series` that `other` lacks, or has with another value. */
export function differingFrom(other: Series, series: Series): Series {
  if (other.days.length === 0) return series;
  let i = 0;
  return filterSeries(series, (day, value) => {
    while (i < other.days.length && other.days[i] < day) i++;
    return i === other.days.length || other.days[i] !== day || !Object.is(other.values[i], value);
  });
}

export function observationsOf({ days, values }: Series): { date: Day; value: number }[] {
  return Array.from(days, (date, i) => ({ date, value: values[i] }));
}
