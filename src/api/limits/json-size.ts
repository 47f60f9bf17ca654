// Parsing JSON and coercing its variables hold up the event loop, and take many times the text's size in memory.
import { limitExceeded, type RiskError } from '../../engine/errors';

const JSON_LIMITS = { objectsAList: 250_000, objects: 1_000_000, values: 10_000_000, depth: 100 };

export interface JsonSize {
  /** This counts objects and lists. */
  readonly objects: number;
  readonly values: number;
}

const pastLimit = (excess: string): RiskError =>
  limitExceeded(`The request has ${excess}. Split it, or import a file.`);

/** Returns the place of the quote that closes the string which opens at `start`. */
function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text[end - 1 - backslashes] === '\\') backslashes++;
    if (backslashes % 2 === 0) return end;
  }
  return text.length;
}

/** Counts the parts of a JSON text without building them, and refuses it at the first limit. The parser finds its faults. */
export function checkJsonSize(text: string): JsonSize {
  /** Each list or object that is open has its count of the objects and lists directly inside it. */
  const open: number[] = [0];
  let objects = 0;
  let values = 0;
  for (let i = 0; i < text.length; i++) {
    switch (text[i]) {
      case '"':
        i = endOfString(text, i);
        break;
      case ',':
        values++;
        if (values > JSON_LIMITS.values) throw pastLimit(`over ${JSON_LIMITS.values} values`);
        break;
      case '{':
      case '[':
        objects++;
        open[open.length - 1]++;
        if (open[open.length - 1] > JSON_LIMITS.objectsAList)
          throw pastLimit(`a list of over ${JSON_LIMITS.objectsAList} objects`);
        if (objects > JSON_LIMITS.objects) throw pastLimit(`over ${JSON_LIMITS.objects} objects and lists`);
        if (open.length > JSON_LIMITS.depth) throw pastLimit(`JSON that is nested over ${JSON_LIMITS.depth} deep`);
        open.push(0);
        break;
      case '}':
      case ']':
        if (open.length > 1) open.pop();
        break;
    }
  }
  return { objects, values };
}
