// A workbook is a zip archive of XML parts, which refer to each other through relationships (ECMA-376 part 2).
import { posix } from 'node:path';
import { unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { MEGABYTE } from '../../engine/memo';
import { fileTooLarge } from '../problems';

const MOST_UNPACKED = 200 * MEGABYTE;
/** Sheets of real data pack to about a tenth of their size. */
const HIGHEST_RATIO = 200;

export function isZip(bytes: Buffer): boolean {
  return bytes.subarray(0, 4).toString('hex') === '504b0304';
}

export type Attributes = Readonly<Record<string, string | undefined>>;

/** The name of an element comes without its namespace prefix, which each program chooses for itself. */
export interface XmlVisitor {
  open?(element: string, attributes: Attributes): void;
  /** `text` is what stood between the last tag that opened and this one. */
  close?(element: string, text: string): void;
}

export interface Relationship {
  readonly id: string;
  /** This is the last step of the type's address, such as worksheet or styles. */
  readonly type: string;
  readonly part: string;
}

/** XML Schema has two spellings for true. */
export const isTrue = (attribute: string | undefined): boolean => attribute === '1' || attribute === 'true';

const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Unpacks the XML parts, and none beyond its stated size. A small archive could otherwise fill the memory. */
function unpackedParts(bytes: Buffer): Record<string, Uint8Array> {
  let unpacked = 0;
  const most = Math.min(MOST_UNPACKED, Math.max(HIGHEST_RATIO * bytes.length, MEGABYTE));
  return unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      if (!/\.(xml|rels)$/i.test(name)) return false;
      unpacked += Math.max(size, originalSize);
      if (unpacked <= most) return true;
      throw fileTooLarge(
        `The workbook unpacks to over ${Math.floor(most / MEGABYTE)} MB, the limit for its size. Save it as CSV.`,
      );
    },
  });
}

export class Archive {
  /** The names are in lower case, because their case does not count. */
  private readonly parts: ReadonlyMap<string, Uint8Array>;

  constructor(bytes: Buffer) {
    this.parts = new Map(Object.entries(unpackedParts(bytes)).map(([name, part]) => [name.toLowerCase(), part]));
  }

  has(part: string): boolean {
    return this.parts.has(part.toLowerCase());
  }

  /** Goes through a part's elements. It throws if the part is missing or is not well formed. */
  visit(part: string, visitor: XmlVisitor): void {
    const parser = new SaxesParser({ position: false, xmlns: false } as const);
    let text = '';
    const addText = (more: string): void => {
      text += more;
    };
    parser.on('opentag', ({ name, attributes }) => {
      text = '';
      visitor.open?.(withoutPrefix(name), attributes);
    });
    parser.on('text', addText);
    parser.on('cdata', addText);
    parser.on('closetag', ({ name }) => visitor.close?.(withoutPrefix(name), text));
    parser.write(new TextDecoder().decode(this.parts.get(part.toLowerCase())).trimStart()).close();
  }

  relationshipsOf(part: string): Relationship[] {
    const { dir: folder, base } = posix.parse(part);
    const relationships: Relationship[] = [];
    this.visit(posix.join(folder, '_rels', `${base}.rels`), {
      open(element, { Id: id = '', Type: type = '', Target: target = '' }) {
        if (element === 'Relationship')
          relationships.push({ id, type: posix.basename(type), part: posix.resolve('/', folder, target).slice(1) });
      },
    });
    return relationships;
  }
}
