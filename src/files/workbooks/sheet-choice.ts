import { isGiven, type Maybe } from '../../engine/checks';
import { badInput } from '../../engine/errors';
import { listed, type Warning } from '../../engine/warnings';
import { warnOfLines, warnOfPlaces } from '../problems';
import type { Row } from '../tables/table';
import type { SheetContent } from './sheet-reader';
import type { Sheet } from './workbook';

/** A reader says with this which sheet of a workbook it wants. */
export interface SheetChoice {
  readonly fits: (rows: readonly Row[]) => boolean;
  /** If more than one sheet fits, either the longest is read or the workbook is refused. */
  readonly ifSeveralFit: 'longest' | 'refuse';
}

interface ChosenSheet {
  readonly rows: readonly Row[];
  readonly warnings: readonly Warning[];
}

const MOST_SHEETS_NAMED = 30;

const namesOf = (sheets: readonly Pick<Sheet, 'name' | 'isHidden'>[]): string[] =>
  sheets.map(({ name, isHidden }) => (isHidden ? `${name} (hidden)` : name));

const hiddenRowWarnings = ({ hiddenRows }: SheetContent): Warning[] =>
  warnOfLines(
    'ASSUMED_FORMAT',
    'Hidden rows were read like the others, on lines',
    hiddenRows,
    'Give skipLines to leave them out.',
  );

/** A spreadsheet does not tell the names of sheets apart by their case. */
function namedSheet(sheets: readonly Sheet[], wanted: string): ChosenSheet {
  const sheet = sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase());
  if (!sheet)
    throw badInput(`sheet is ${wanted}, but the sheets are ${listed(namesOf(sheets), MOST_SHEETS_NAMED)}.`, 'sheet');
  const content = sheet.read();
  return { rows: content.rows, warnings: hiddenRowWarnings(content) };
}

/** A hidden sheet is read only if it is asked for by name. */
export function chooseSheet(sheets: readonly Sheet[], choice: SheetChoice, wanted: Maybe<string>): ChosenSheet {
  if (isGiven(wanted)) return namedSheet(sheets, wanted);
  const hidden = sheets.filter(({ isHidden }) => isHidden);
  const filled = sheets
    .filter(({ isHidden }) => !isHidden)
    .map((sheet) => ({ ...sheet, ...sheet.read() }))
    .filter(({ rows }) => rows.length > 0);
  const fitting = filled.filter(({ rows }) => choice.fits(rows));
  const candidates = fitting.length > 0 ? fitting : [...filled, ...hidden];
  const isOpen = fitting.length > 0 ? fitting.length > 1 && choice.ifSeveralFit === 'refuse' : candidates.length > 1;
  if (isOpen)
    throw badInput(
      `Several sheets could be meant: ${listed(namesOf(candidates), MOST_SHEETS_NAMED)}. Give one as sheet.`,
      'sheet',
    );
  const chosen = fitting.sort((a, b) => b.rows.length - a.rows.length).at(0) ?? filled.at(0);
  if (!chosen) return { rows: [], warnings: [] };
  const unread = namesOf([...filled.filter((sheet) => sheet !== chosen), ...hidden]);
  return {
    rows: chosen.rows,
    warnings: [
      ...warnOfPlaces('SKIPPED', `Only the sheet ${chosen.name} was read, and not`, unread, 'Give sheet to choose.'),
      ...hiddenRowWarnings(chosen),
    ],
  };
}
