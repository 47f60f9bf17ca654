// The readers word their refusals and warnings with these.
import { badInput, limitExceeded, type RiskError } from '../engine/errors';
import { warnOfFindings, type Warning, type WarningCode } from '../engine/warnings';

/** Returns a refusal that no option would cure, so that the file itself has to change. */
export function badFile(message: string): RiskError {
  return badInput(message, 'file');
}

/** Returns the refusal of a line that is not a row of its table. */
export function strayLine(message: string): RiskError {
  return badInput(`${message} Correct it, or leave it out with skipLines.`, 'file');
}

export function fileTooLarge(message: string): RiskError {
  return limitExceeded(message, 'file');
}

/** Lists places in a file, such as columns or sheets. They are not codes or keys, so the warning has no subjects. */
export function warnOfPlaces(code: WarningCode, lead: string, places: readonly string[], advice?: string): Warning[] {
  return warnOfFindings(
    code,
    lead,
    places.map((text) => ({ text })),
    advice,
  );
}

export function warnOfLines(
  code: WarningCode,
  lead: string,
  rows: readonly { readonly line: number }[],
  advice?: string,
): Warning[] {
  return warnOfPlaces(
    code,
    lead,
    rows.map(({ line }) => String(line)),
    advice,
  );
}
