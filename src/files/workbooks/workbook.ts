// The libraries that read whole workbooks drop what decides a figure's meaning: its format, whether it is hidden, and
// whether its formula was ever calculated. So the parts are read here, as ECMA-376 describes them.
import { RiskError } from '../../engine/errors';
import { badFile } from '../problems';
import { Archive, isTrue } from './archive';
import { readNumberFormats } from './number-formats';
import { SheetReader, type SheetContent, type WorkbookContext } from './sheet-reader';
import { readSharedStrings } from './strings';

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  read(): SheetContent;
}

interface Workbook {
  readonly sheets: readonly Sheet[];
  readonly countsFrom1904: boolean;
}

const MAIN_PART = 'xl/workbook.xml';

/** The main part lists the sheets, and has the settings of the whole workbook (part 1, 18.2). */
interface MainPart {
  readonly sheets: { name: string; isHidden: boolean; relationship: string | undefined }[];
  countsFrom1904: boolean;
  calculatesOnLoad: boolean;
}

function readMainPart(archive: Archive): MainPart {
  const main: MainPart = { sheets: [], countsFrom1904: false, calculatesOnLoad: false };
  archive.visit(MAIN_PART, {
    open(element, attributes) {
      // Excel adds a second workbookPr among its extensions, which has no date system.
      if (element === 'workbookPr') main.countsFrom1904 ||= isTrue(attributes.date1904);
      if (element === 'calcPr') main.calculatesOnLoad = isTrue(attributes.fullCalcOnLoad);
      if (element !== 'sheet') return;
      const { name = '', state = 'visible' } = attributes;
      const [, relationship] = Object.entries(attributes).find(([attribute]) => attribute.endsWith(':id')) ?? [];
      main.sheets.push({ name, isHidden: state !== 'visible', relationship });
    },
  });
  return main;
}

function refusingDamage<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof RiskError) throw error;
    throw badFile('The workbook is damaged and cannot be read. Save it again, or as CSV.');
  }
}

function workbookIn(archive: Archive): Workbook {
  if (!archive.has(MAIN_PART)) throw badFile('The file is a zip archive, not an .xlsx workbook. Unpack it first.');
  const { sheets, countsFrom1904, calculatesOnLoad } = readMainPart(archive);
  const relationships = archive.relationshipsOf(MAIN_PART);
  const [strings, styles] = ['sharedStrings', 'styles'].map((wanted) =>
    relationships.find(({ type, part }) => type === wanted && archive.has(part)),
  );
  const context: WorkbookContext = {
    sharedStrings: strings ? readSharedStrings(archive, strings.part) : [],
    formats: styles ? readNumberFormats(archive, styles.part, countsFrom1904) : [],
    calculatesOnLoad,
  };
  const readPart = (part: string): SheetContent => {
    const reader = new SheetReader(context);
    archive.visit(part, reader);
    return reader.content();
  };
  // A chart sheet has no cells, so only worksheets count.
  const partsById = new Map(relationships.filter(({ type }) => type === 'worksheet').map(({ id, part }) => [id, part]));
  const seenParts = new Set<string>();
  const worksheets = sheets.flatMap(({ name, isHidden, relationship = '' }) => {
    const part = partsById.get(relationship)?.toLowerCase();
    // A part that served as many sheets would get round the limit on the unpacked size.
    if (part === undefined || seenParts.has(part)) return [];
    seenParts.add(part);
    return [{ name, isHidden, read: () => refusingDamage(() => readPart(part)) }];
  });
  return { sheets: worksheets, countsFrom1904 };
}

export function readWorkbook(bytes: Buffer): Workbook {
  return refusingDamage(() => workbookIn(new Archive(bytes)));
}
