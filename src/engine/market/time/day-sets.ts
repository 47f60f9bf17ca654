import { ByteCache } from '../../byte-cache';
import { getOrAdd } from '../../memo';
import type { Day } from './days';

// Each portfolio's calendar is the union of the days of thousands of series. So a series' days are kept as bits too,
// which are merged 32 at a time.

/** Bit b of word w stands for the day 32·(firstWord + w) + b. */
interface DayBits {
  readonly firstWord: number;
  readonly words: Int32Array;
}

const DAYS_A_WORD = 32;
const wordOf = (day: Day): number => day >> 5;
const bitOf = (day: Day): number => 1 << (day & 31);

const bitsByDays = new WeakMap<Int32Array, DayBits>();

function bitsOf(days: Int32Array): DayBits {
  return getOrAdd(bitsByDays, days, () => {
    const firstWord = wordOf(days[0]);
    const words = new Int32Array(wordOf(days[days.length - 1]) - firstWord + 1);
    for (let i = 0; i < days.length; i++) words[wordOf(days[i]) - firstWord] |= bitOf(days[i]);
    return { firstWord, words };
  });
}

/** Returns the days that at least one of the ascending lists has, and that `keep` accepts. */
export function unionOfDays(
  lists: readonly Int32Array[],
  keep: (day: Day, isInAll: boolean) => boolean = () => true,
): Int32Array {
  const filled = lists.filter((days) => days.length > 0).map(bitsOf);
  if (filled.length === 0) return new Int32Array(0);
  const first = filled.reduce((word, { firstWord }) => Math.min(word, firstWord), Infinity);
  const end = filled.reduce((word, { firstWord, words }) => Math.max(word, firstWord + words.length), -Infinity);
  const inAny = new Int32Array(end - first);
  const inAll = new Int32Array(end - first).fill(filled.length === lists.length ? ~0 : 0);
  for (const { firstWord, words } of filled) {
    const start = firstWord - first;
    if (words.length < inAll.length) inAll.fill(0, 0, start).fill(0, start + words.length);
    for (let w = 0; w < words.length; w++) {
      inAny[start + w] |= words[w];
      inAll[start + w] &= words[w];
    }
  }
  const union: Day[] = [];
  for (let day = first * DAYS_A_WORD; day < end * DAYS_A_WORD; day++) {
    const w = wordOf(day) - first;
    if (inAny[w] & bitOf(day) && keep(day, (inAll[w] & bitOf(day)) !== 0)) union.push(day);
  }
  return new Int32Array(union);
}

const bytesOf = ({ buffer, byteOffset, byteLength }: Int32Array): Buffer => Buffer.from(buffer, byteOffset, byteLength);

export function areSameDays(one: Int32Array, other: Int32Array): boolean {
  return one === other || bytesOf(one).equals(bytesOf(other));
}

/** An entry's key is as large as its value. */
const calendars = new ByteCache<Int32Array>(({ byteLength }) => 2 * byteLength);

/**
 * Returns one array for all the calendars that have these dates, so that they share the history that is aligned on it.
 */
export function sharedCalendar(dates: Int32Array): Int32Array {
  return calendars.get(bytesOf(dates).toString('latin1'), () => dates);
}
