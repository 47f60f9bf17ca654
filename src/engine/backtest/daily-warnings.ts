import { formatDay, type Day } from '../market/time/days';
import { distinctWarnings, WarningCode, type Warning } from '../warnings';

/** Keeps only the first day's warnings of each code, as a backtest would repeat most of them every day. */
export class DailyWarnings {
  private readonly kept: Warning[] = [];

  note(day: Day, warnings: readonly Warning[]): void {
    for (const { code, message, subjects } of this.unseen(warnings))
      this.kept.push({ code, message: `First on ${formatDay(day)}: ${message}`, subjects });
  }

  /** Adds warnings that were gathered in the same way, over later days. */
  merge(warnings: readonly Warning[]): void {
    this.kept.push(...this.unseen(warnings));
  }

  has(code: WarningCode): boolean {
    return this.kept.some((earlier) => earlier.code === code);
  }

  all(): Warning[] {
    return [...this.kept];
  }

  private unseen(warnings: readonly Warning[]): Warning[] {
    return distinctWarnings(warnings.filter(({ code }) => !this.has(code)));
  }
}
