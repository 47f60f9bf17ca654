// A cell holds a bare number. Only its format says that it is a date, a percentage or a sum of money.
import { dayOf, formatDay } from '../../engine/market/time/days';
import type { Cell } from '../tables/table';
import { SERIAL_ZERO } from '../values/date-spellings';
import { unitNamed } from '../values/units';
import type { Archive } from './archive';

/** A format turns a cell's number into what a text file would have in its place. */
export type NumberFormat = (value: number) => Cell;

/** These ranges of ids stand for formats that a workbook does not spell out (ECMA-376 part 1, 18.8.30). */
const BUILT_IN_FORMATS = [
  { first: 9, last: 10, code: '0%' },
  { first: 18, last: 21, code: 'h:mm' },
  { first: 45, last: 47, code: 'h:mm' },
  { first: 14, last: 22, code: 'yyyy-mm-dd' },
  // These are the dates of Chinese, Japanese, Korean and Thai.
  { first: 27, last: 36, code: 'yyyy-mm-dd' },
  { first: 50, last: 58, code: 'yyyy-mm-dd' },
  { first: 71, last: 81, code: 'yyyy-mm-dd' },
];

const LONGEST_FORMAT = 1000;
const SECONDS_A_DAY = 86_400;
const SERIAL_ZERO_OF_1904 = dayOf(1904, 1, 1);
const LAST_DAY = dayOf(9999, 12, 31);

function dateFormat(countsFrom1904: boolean): NumberFormat {
  return (serial) => {
    // A spreadsheet's midnight can fall just short of the day, so half a second is added.
    const day = (countsFrom1904 ? SERIAL_ZERO_OF_1904 : SERIAL_ZERO) + Math.floor(serial + 0.5 / SECONDS_A_DAY);
    return serial >= 0 && day <= LAST_DAY ? formatDay(day) : '#DATE!';
  };
}

const timeOfDay: NumberFormat = (serial) =>
  new Date(1000 * Math.round((serial % 1) * SECONDS_A_DAY)).toISOString().slice(11, 19);

/** Writes 0.0418 as 418e-2%, which reads the same with either decimal mark. */
function signedFormat(sign: string): NumberFormat {
  return (value) => {
    const [mantissa, exponent] = value.toExponential().split('e');
    const [whole, fraction = ''] = mantissa.split('.');
    const power = Number(exponent) - fraction.length;
    return sign === '%' ? `${whole}${fraction}e${power + 2}%` : `${whole}${fraction}e${power} ${sign}`;
  };
}

function currencyShown(code: string): string | undefined {
  // In a format, [$€-407] is a sign with a locale, while _€ only leaves a space as wide as the sign.
  const shown = code.replace(/[_*].|\[(?:\$([^\]-]*))?[^\]]*\]|["\\]/g, '$1').split(';')[0];
  const label = shown.replace(/[#0?.,()\s-]/g, '');
  return /^([A-Z]{0,2}\$|[¥₹])$/.test(label) ? label : unitNamed(label)?.currency;
}

/** Returns undefined for a format that shows a plain number. */
function formatOf(code: string, countsFrom1904: boolean): NumberFormat | undefined {
  // What is quoted, escaped or in brackets is only a label, a colour or a locale.
  const symbols = code.replace(/".*?"|[\\_*].|\[[^\]]*\]|general|standard/gi, '');
  if (symbols.includes('%')) return signedFormat('%');
  if (!/[#?]|(?<![s.,0])0/i.test(symbols)) {
    if (/[dy]|mmm/i.test(symbols)) return dateFormat(countsFrom1904);
    if (/[hs]/i.test(symbols)) return timeOfDay;
  }
  const currency = currencyShown(code);
  return currency ? signedFormat(currency) : undefined;
}

/** Returns the format of each style. A cell names its style by its index. */
export function readNumberFormats(
  archive: Archive,
  part: string,
  countsFrom1904: boolean,
): (NumberFormat | undefined)[] {
  const codes = new Map<number, string>();
  const idsOfStyles: number[] = [];
  let section = '';
  archive.visit(part, {
    open(element, { numFmtId, formatCode = '' }) {
      // The same two elements also describe named styles and conditional formats, in other sections.
      if (section === 'numFmts' && element === 'numFmt') codes.set(Number(numFmtId), formatCode);
      else if (section === 'cellXfs' && element === 'xf') idsOfStyles.push(Number(numFmtId));
      else if (element === 'numFmts' || element === 'cellXfs') section = element;
    },
    close(element) {
      if (element === section) section = '';
    },
  });
  return idsOfStyles.map((id) => {
    const code = codes.get(id) ?? BUILT_IN_FORMATS.find(({ first, last }) => first <= id && id <= last)?.code ?? '';
    return formatOf(code.slice(0, LONGEST_FORMAT), countsFrom1904);
  });
}
