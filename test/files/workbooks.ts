// These helpers write xlsx files part by part, so that a test can say exactly what is in a cell.
import { strToU8, zipSync } from 'fflate';

/** A cell is given as a number, as a text, or as the attributes and body of its XML. */
export type WorkbookCell = number | string | { attributes: string; body: string };

export const date = (serial: number) => ({ attributes: 's="1"', body: `<v>${serial}</v>` });
export const percentage = (value: number) => ({ attributes: 's="2"', body: `<v>${value}</v>` });

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

function cellXml(cell: WorkbookCell, reference: string) {
  if (typeof cell === 'number') return `<c r="${reference}"><v>${cell}</v></c>`;
  if (typeof cell === 'string') return `<c r="${reference}" t="inlineStr"><is><t>${cell}</t></is></c>`;
  return `<c r="${reference}" ${cell.attributes}>${cell.body}</c>`;
}

export const sheetXml = (data: string) => `<worksheet ${MAIN}><sheetData>${data}</sheetData></worksheet>`;

export function workbook(
  sheets: Record<string, WorkbookCell[][]>,
  { parts = {}, settings = '', states = {} as Record<string, string> } = {},
) {
  const names = Object.keys(sheets);
  const rowXml = (cells: WorkbookCell[], i: number) =>
    `<row r="${i + 1}">${cells.map((cell, k) => cellXml(cell, `${String.fromCharCode(65 + k)}${i + 1}`)).join('')}</row>`;
  const listed = names
    .map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" state="${states[name] ?? 'visible'}" r:id="rId${i}"/>`)
    .join('');
  const related = names
    .map((_, i) => `<Relationship Id="rId${i}" Type="${RELATIONS}/worksheet" Target="worksheets/sheet${i + 1}.xml"/>`)
    .join('');
  const all: Record<string, string> = {
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}">${settings}<sheets>${listed}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${related}<Relationship Id="styles" Type="${RELATIONS}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml': `<styleSheet ${MAIN}><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="10"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, i) => [`xl/worksheets/sheet${i + 1}.xml`, sheetXml(sheets[name].map(rowXml).join(''))]),
    ),
    ...parts,
  };
  const packed = Object.fromEntries(Object.entries(all).map(([name, xml]) => [name, strToU8(xml)]));
  return Buffer.from(zipSync(packed, { mtime: new Date(2024, 0, 1) }));
}
