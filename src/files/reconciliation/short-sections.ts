// A statement may list its short positions under a title of their own, and then leave out their minus signs.

import { isCurrency } from '../../engine/market/currencies';
import { Warning, warnAbout } from '../../engine/warnings';
import { FilePosition, refusedPosition } from '../holdings/holdings-table';
import { badFile } from '../problems';
import { Row, plain } from '../tables/table';
import { looksNumeric } from '../values/number-spellings';

const THINGS = '(positions?|book|stocks?|commonstocks?|equit(y|ies)|securities|holdings|portfolio)';
const titleOf = (side: string, others: string): RegExp =>
  new RegExp(`^(${side}(s|${THINGS})?|${THINGS}${side}|${others})$`);
const SHORT_TITLE = titleOf('short', `shortsales|${THINGS}soldshort|leerverkaufe|shortpositionen|positionscourtes`);
const LONG_TITLE = titleOf('long', 'longpositionen|positionslongues');

const textOf = ({ cells }: Row): string => plain(cells.join(''));

export const isTitleOfSide = (row: Row): boolean =>
  row.cells.filter((cell) => cell !== '').length === 1 &&
  (SHORT_TITLE.test(textOf(row)) || LONG_TITLE.test(textOf(row)));

const sizeOf = ({ quantity, amount }: FilePosition): number => quantity ?? amount ?? 0;

/** After another title or a total, it is unclear whether the section goes on. */
type Section = 'long' | 'short' | 'unclear';

function sectionAfter(row: Row, section: Section): Section {
  if (isTitleOfSide(row)) return SHORT_TITLE.test(textOf(row)) ? 'short' : 'long';
  const labels = row.cells.map(String).filter((cell) => cell !== '' && !looksNumeric(cell));
  if (labels.some((label) => /total|summe/i.test(label) && /short/i.test(label))) return 'long';
  const isTitleOrTotal = labels.length === 1 || row.cells.some(looksNumeric);
  return section === 'short' && isTitleOrTotal ? 'unclear' : section;
}

/** Gives a minus sign to the positions in a section of shorts, unless the first of them shows that the file has its own. */
export function withShortSections(
  positions: readonly FilePosition[],
  rows: readonly Row[],
): { positions: FilePosition[]; warnings: Warning[] } {
  const byLine = new Map(positions.map((position) => [position.line, position]));
  const turned: FilePosition[] = [];
  let section: Section = 'long';
  let isFirstOfSection = false;
  for (const row of rows) {
    const position = byLine.get(row.line);
    if (!position || position.mayBeTotal) {
      section = sectionAfter(row, section);
      isFirstOfSection ||= isTitleOfSide(row);
      continue;
    }
    const isCash = position.stated.cashLabel !== undefined || isCurrency(position.instrument ?? '');
    if (section === 'long' || isCash || position.stated.hasSide || sizeOf(position) === 0) continue;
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
    warnings: warnAbout('ASSUMED_FORMAT', 'These were read as short, as the title above them says', keys),
  };
}
