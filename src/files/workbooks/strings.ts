import type { Archive, XmlVisitor } from './archive';

/** A character that XML cannot hold is written like _x000D_ (ECMA-376 part 1, 22.9.2.19). */
const unescaped = (text: string): string =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/**
 * A string may be written in several runs, each with a font of its own. This joins them, without any phonetic guide.
 */
export class StringRuns implements XmlVisitor {
  private text = '';
  private isInPhoneticGuide = false;

  open(element: string): void {
    if (element === 'rPh') this.isInPhoneticGuide = true;
  }

  close(element: string, text: string): void {
    if (element === 'rPh') this.isInPhoneticGuide = false;
    else if (element === 't' && !this.isInPhoneticGuide) this.text += text;
  }

  /** Returns the string so far, and starts the next. */
  take(): string {
    const { text } = this;
    this.text = '';
    return unescaped(text).trim();
  }
}

/** Most cells of text hold only an index into these strings. */
export function readSharedStrings(archive: Archive, part: string): string[] {
  const strings: string[] = [];
  const runs = new StringRuns();
  archive.visit(part, {
    open: (element) => runs.open(element),
    close(element, text) {
      if (element === 'si') strings.push(runs.take());
      else runs.close(element, text);
    },
  });
  return strings;
}
