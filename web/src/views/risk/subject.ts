import { describeSettings, type RiskRequest } from '../../models/settings';
import type { Subject } from '../../table/Export';

/** `date` is the one that the server valued on, which the request may have left open. */
export function subjectOf(request: RiskRequest, date: string | undefined): Subject {
  return { Portfolio: request.portfolio, Date: date, Model: describeSettings(request) };
}
