import { randomBytes } from 'node:crypto';

/** A stamp names one state of a part of the data, in every process and across restores. */
export const newStamp = (): string => randomBytes(12).toString('base64url');
