import { groupBy } from '../../engine/memo';
import { listed, warning, type Warning } from '../../engine/warnings';
import { plain } from '../tables/table';

/** A code that is typed in two ways splits its rows in two. `things` says what the codes stand for. */
export function lookalikeWarnings(codes: readonly string[], things: 'series' | 'instruments'): Warning[] {
  const byPlainCode = groupBy(new Set(codes), (code) => plain(code.normalize('NFKC')));
  const lookalikes = [...byPlainCode.values()].filter((spellings) => spellings.length > 1);
  if (lookalikes.length === 0) return [];
  const list = listed(lookalikes.map((spellings) => spellings.join(' and ')));
  const message = `These codes are nearly the same, but were read as different ${things}: ${list}.`;
  return [warning('ASSUMED_FORMAT', message, lookalikes.flat())];
}
