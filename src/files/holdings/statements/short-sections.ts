// A statement may list its short positions under a title of their own, and then leave out their minus signs.

import { Maybe } from '../../../engine/checks';
import { Warning, warnAbout } from '../../../engine/warnings';
import { badFile } from '../../problems';
import { plain, Row } from '../../tables/table';
import { looksNumeric } from '../../values/number-spellings';
import { FilePosition, refusedPosition } from '../position-reader';
import { isClassedAsCash, MAJOR_CURRENCIES } from './cash-labels';

const THINGS = '(positions?|book|stocks?|common|equit(y|ies)|securities|holdings|investments|portfolio)*';
const SHORT_TITLE = new RegExp(
  `^(${THINGS}(sold)?short(s|sales|positionen)?${THINGS}|${THINGS}soldnotyetpurchased|leerverkaufe|positionscourtes)$`,
);
const LONG_TITLE = new RegExp(`^(${THINGS}long(s|positionen)?${THINGS}|positionslongues)$`);
/** Any other title with this word may be one of short positions too. */
const MENTIONS_SHORT = /\bshorts?\b(?![- ](term|dated|duration))/i;

/** A title may end with a count or a share of the assets. */
const wordsOf = (title: string): string => plain(title).replace(/\d/g, '');

/** A comma in a title splits it into two cells. */
function titleIn({ cells }: Row): string {
  const filled = cells.filter((cell) => cell !== '');
  return filled.length > 2 || filled.some(looksNumeric) ? '' : filled.join(' ');
}

export const isTitleOfSide = (row: Row): boolean =>
  [SHORT_TITLE, LONG_TITLE].some((pattern) => pattern.test(wordsOf(titleIn(row))));

const sizeOf = ({ quantity, amount }: FilePosition): number => quantity ?? amount ?? 0;

const isCash = ({ instrument, stated }: FilePosition): boolean =>
  stated.cashLabel !== undefined || isClassedAsCash(stated) || MAJOR_CURRENCIES.includes(instrument ?? '');

/** After another title or a total, it is unclear whether the section goes on. */
type Section = 'long' | 'short' | 'unclear';

function sectionAfter(row: Row, section: Section, isAmongPositions: boolean): Section {
  if (isTitleOfSide(row)) return SHORT_TITLE.test(wordsOf(titleIn(row))) ? 'short' : 'long';
  const labels = row.cells.map(String).filter((cell) => cell !== '' && !looksNumeric(cell));
  if (labels.some((label) => /total|summe/i.test(label) && /short/i.test(label))) return 'long';
  // Above the first position, the word is more likely part of a fund's name.
  if (section === 'long' && isAmongPositions && MENTIONS_SHORT.test(titleIn(row))) return 'unclear';
  const isTitleOrTotal = labels.length === 1 || row.cells.some(looksNumeric);
  return section === 'short' && isTitleOrTotal ? 'unclear' : section;
}

/**
 * Gives a minus sign to the positions in a section of shorts, unless the first of them shows that the file has its own.
 */
export function withShortSections(
  positions: readonly FilePosition[],
  rows: readonly Row[],
  sheet: Maybe<string>,
): { positions: FilePosition[]; warnings: Warning[] } {
  const byLine = new Map(positions.map((position) => [position.line, position]));
  const turned: FilePosition[] = [];
  const firstLine = positions.at(0)?.line ?? 0;
  let section: Section = SHORT_TITLE.test(wordsOf(sheet ?? '')) ? 'short' : 'long';
  let isFirstOfSection = true;
  for (const row of rows) {
    const position = byLine.get(row.line);
    if (!position || position.mayBeTotal) {
      const before: Section = section;
      section = sectionAfter(row, section, row.line > firstLine);
      isFirstOfSection ||= isTitleOfSide(row) || (before === 'long' && section === 'unclear');
      continue;
    }
    if (section === 'long' || isCash(position) || position.stated.hasSide || sizeOf(position) === 0) continue;
    if (isFirstOfSection && sizeOf(position) < 0) section = 'long';
    isFirstOfSection = false;
    if (section === 'long') continue;
    const { quantity, amount, line } = position;
    if (section === 'short' && sizeOf(position) > 0) {
      byLine.set(line, { ...position, quantity: quantity && -quantity, amount: amount && -amount });
      turned.push(position);
    } else {
      const message = `Line ${line} is below a title of short positions, but it is not clear that it is one. Give all sizes their signs, or add a column headed Side.`;
      byLine.set(line, refusedPosition(line, badFile(message)));
    }
  }
  const keys = turned.map(({ key }) => key);
  return {
    positions: [...byLine.values()],
    warnings: warnAbout('ASSUMED_FORMAT', 'These were read as short, as their title says', keys),
  };
}
