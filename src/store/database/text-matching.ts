// Each database has its own idea of letter case, and neither knows Unicode's forms. So SQL compares only ASCII, and
// any other text is compared here.
import type { EntityManager, EntityTarget, ObjectLiteral } from 'typeorm';
import { conflict } from '../../engine/errors';
import { driverOf } from './data-source';
import { findAmong } from './sql';

/** Two texts with the same appearance differ only in their Unicode form, or in characters that cannot be seen. */
const appearanceOf = (text: string): string => text.replace(/\p{Default_Ignorable_Code_Point}/gu, '').normalize('NFKC');

/** Going through both cases makes ß, ẞ and ss alike, as well as σ and ς. İ would leave a dot above its i. */
const caseless = (text: string): string =>
  appearanceOf(text).toLowerCase().toUpperCase().replaceAll('I\u0307', 'I').normalize('NFC');

/** Returns the ids of the rows that have a text in their code or their name, in any letter case. */
export async function idsContaining<E extends ObjectLiteral>(
  manager: EntityManager,
  entity: EntityTarget<E>,
  where: ObjectLiteral,
  text: string,
): Promise<number[]> {
  const wanted = caseless(text);
  const mayContain = (column: string): string =>
    `${driverOf(manager).isNotAscii(column)} OR REPLACE(UPPER(${column}), :wanted, '') <> UPPER(${column})`;
  const candidates = await manager
    .createQueryBuilder(entity, 'row')
    .select(['row.id AS id', 'row.code AS code', 'row.name AS name'])
    .where(where)
    .andWhere(`(${mayContain('row.code')} OR ${mayContain('row.name')})`, { wanted })
    .getRawMany<{ id: number; code: string; name: string | null }>();
  return candidates
    .filter(({ code, name }) => caseless(code).includes(wanted) || caseless(name ?? '').includes(wanted))
    .map(({ id }) => id);
}

/** Shows the characters by which two codes that look the same differ. */
function spelledOut(code: string): string {
  const codePoint = (character: string): string =>
    `<U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}>`;
  return `"${code.replace(/[^ -~]/gu, codePoint)}"`;
}

/**
 * Returns a check that refuses a new code which looks like one of `storedCodes`, or like a code that it was given
 * before. A stored code always passes, as an older version may have let two such codes in.
 */
export function lookAlikeCheck(storedCodes: readonly string[]): (code: string) => void {
  const stored = new Set(storedCodes);
  const codesByAppearance = new Map(storedCodes.map((code) => [appearanceOf(code), code]));
  return (code) => {
    if (stored.has(code)) return;
    const other = codesByAppearance.get(appearanceOf(code)) ?? code;
    codesByAppearance.set(appearanceOf(code), other);
    if (other === code) return;
    throw conflict(
      `The new code ${spelledOut(code)} looks the same as ${other}, which is written ${spelledOut(other)}. Use that one, or a code that looks different.`,
      'code',
    );
  };
}

/** Returns a `lookAlikeCheck` for these codes, against those stored codes that could look like them. */
export async function storedLookAlikeCheck<E extends { code: string }>(
  manager: EntityManager,
  entity: EntityTarget<E>,
  codes: readonly string[],
  where: Partial<E> = {},
): Promise<(code: string) => void> {
  const plain = await findAmong(manager, entity, 'code', codes.map(appearanceOf), where, ['code']);
  const others = await manager
    .createQueryBuilder(entity, 'row')
    .select('row.code AS code')
    .where(where)
    .andWhere(driverOf(manager).isNotAscii('row.code'))
    .getRawMany<{ code: string }>();
  return lookAlikeCheck([...plain, ...others].map(({ code }) => code));
}

export async function checkNoLookAlike<E extends { code: string }>(
  manager: EntityManager,
  entity: EntityTarget<E>,
  code: string,
  where?: Partial<E>,
): Promise<void> {
  const check = await storedLookAlikeCheck(manager, entity, [code], where);
  check(code);
}
