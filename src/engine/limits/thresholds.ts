import { checkAbove, checkDecimal, checkDivisor, labelled } from '../checks';
import { concerning } from '../errors';
import { checkPeriod, type Day, type Period } from '../market/time/days';

/** This maximum holds instead of the limit's own, on both of its days and between them. */
export interface TemporaryMaximum extends Period {
  readonly maximum: number;
}

export interface Thresholds {
  readonly maximum: number;
  /** The limit is near from this utilization on. */
  readonly warnAt: number | null;
  readonly temporary: TemporaryMaximum | null;
}

export interface Utilization {
  /** This is the maximum that holds on the day. */
  readonly maximum: number;
  readonly utilization: number;
  readonly breached: boolean;
  readonly near: boolean;
}

export function checkThresholds({ maximum, warnAt, temporary }: Thresholds): void {
  checkDivisor('maximum', maximum);
  checkDecimal('warnAt', warnAt, 0, 1);
  if (warnAt !== null) checkAbove('warnAt', warnAt, 0);
  if (!temporary) return;
  checkDivisor(labelled('temporary', 'temporary.maximum'), temporary.maximum);
  concerning('temporary', () => checkPeriod(temporary.from, temporary.to));
}

export function maximumOn({ maximum, temporary }: Thresholds, day: Day): number {
  return temporary && temporary.from <= day && day <= temporary.to ? temporary.maximum : maximum;
}

/** Reaching the maximum is not yet a breach. */
export function utilizationOn(thresholds: Thresholds, day: Day, value: number): Utilization {
  const maximum = maximumOn(thresholds, day);
  const utilization = value / maximum;
  const breached = value > maximum;
  return { maximum, utilization, breached, near: !breached && utilization >= (thresholds.warnAt ?? Infinity) };
}
