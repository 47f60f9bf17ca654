import { hashKey } from '@tanstack/react-query';

/** Compares two JSON values. The order of their fields does not count, nor do fields that are undefined. */
export const isSameValue = (one: unknown, other: unknown): boolean => hashKey([one]) === hashKey([other]);
