/** Each role may do all that the ones before it may. */
export const ROLES = ['reader', 'feed', 'writer', 'admin'] as const;
export type Role = (typeof ROLES)[number];

export const covers = (held: Role, needed: Role): boolean => ROLES.indexOf(held) >= ROLES.indexOf(needed);
