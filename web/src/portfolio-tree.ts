interface Branch {
  readonly code: string;
  readonly parent?: { readonly code: string } | null;
}

/** Lists each portfolio before those below it, with its depth. With `top`, it lists only those below that one. */
export function inTreeOrder<T extends Branch>(portfolios: readonly T[], top?: string): (T & { depth: number })[] {
  const children = new Map<string | undefined, T[]>();
  for (const portfolio of portfolios) {
    const parent = portfolio.parent?.code;
    children.set(parent, [...(children.get(parent) ?? []), portfolio]);
  }
  const below = (code: string | undefined, depth: number): (T & { depth: number })[] =>
    (children.get(code) ?? []).flatMap((child) => [{ ...child, depth }, ...below(child.code, depth + 1)]);
  return below(top, 0);
}

export const hasDesks = (portfolios: readonly Branch[], code: string): boolean =>
  portfolios.some(({ parent }) => parent?.code === code);

/** Returns a portfolio as a choice in a menu, indented by its depth. */
export function portfolioChoice({
  code,
  name,
  depth,
}: Branch & { name?: string | null; depth: number }): [string, string] {
  return [code, '\u2003'.repeat(depth) + (name ?? code)];
}
