import { ByteCache } from '../../byte-cache';
import { insufficientData, type RiskError } from '../../errors';
import { lastAtMost } from '../../math/vector';
import { identityOf } from '../../memo';
import { warnAbout, warnOfFindings, type Finding, type Warning } from '../../warnings';
import type { Factor } from '../factor';
import type { FactorSet } from '../factor-set';
import { sharedCalendar } from '../time/day-sets';
import { formatDay } from '../time/days';
import { align, type Column, type Flaw } from './alignment';
import { sharedColumn } from './shared-columns';
import { GAP_DAYS } from './timeline';

/** A panel holds the whole history of some factors on one calendar. */
export class Panel {
  /** The columns are in the order of the set's factors. */
  readonly columns: readonly Column[];

  constructor(
    readonly set: FactorSet,
    readonly dates: Int32Array,
    private readonly columnOf: typeof sharedColumn = align,
  ) {
    this.columns = set.factors.map((factor) => columnOf(set.market, factor, set.objectOf(factor), dates));
  }

  /** `within` says which market object the factor is a quote of. It may have factors that the panel's set lacks. */
  column(factor: Factor, within: FactorSet): Column {
    const place = this.set.indexOf(factor);
    const belongsHere = place >= 0 && (within === this.set || within.objectOf(factor) === this.set.objectOf(factor));
    return belongsHere
      ? this.columns[place]
      : this.columnOf(this.set.market, factor, within.objectOf(factor), this.dates);
  }

  /** Returns the columns in the order of the set's factors. */
  columnsOf(set: FactorSet): readonly Column[] {
    return set === this.set ? this.columns : set.factors.map((factor) => this.column(factor, set));
  }

  /** Refuses changes `first` to `last` if any is unusable, and warns of those that were filled in. */
  review(factors: readonly Factor[], columns: readonly Column[], first: number, last: number): Warning[] {
    const interpolated = new Set<string>();
    const proxied = new Map<string, Finding>();
    for (let i = 0; i < columns.length; i++) {
      if (columns[i].flaws.length === 0) continue;
      for (const flaw of columns[i].flaws) {
        if (flaw.last < first || flaw.first > last) continue;
        const { code, proxy } = factors[i];
        if (flaw.type === 'INTERPOLATED') interpolated.add(code);
        else if (flaw.type === 'PROXIED') proxied.set(code, { subject: code, text: `${code} (${proxy})` });
        else throw this.refusal(factors[i], flaw, first, last);
      }
    }
    return [
      ...warnAbout('NODE_INTERPOLATED', 'Missing history was interpolated from the other nodes', [...interpolated]),
      ...warnOfFindings('PROXY_USED', 'A proxy supplied missing changes', [...proxied.values()]),
    ];
  }

  private refusal({ code, days, values, supply }: Factor, flaw: Flaw, first: number, last: number): RiskError {
    const start = Math.max(flaw.first, first);
    const latest = lastAtMost(days, this.dates[start]);
    if (flaw.type === 'NOT_POSITIVE') {
      const earlier = lastAtMost(days, this.dates[start - 1]);
      const culprit = values[earlier] <= 0 ? earlier : latest;
      return insufficientData(
        `${code} is ${values[culprit]} on ${formatDay(days[culprit])}, so it has no RELATIVE change there. Set its shockType to ABSOLUTE, or correct the value.`,
        'shockType',
      );
    }
    const from = formatDay(this.dates[start]);
    const to = formatDay(this.dates[Math.min(flaw.last, last)]);
    if (supply)
      return insufficientData(
        `The scenario P&L of ${code}${supply.inForce ? ` as of ${formatDay(supply.inForce.asOf)}` : ''} has no figure for ${from === to ? from : `${from} to ${to}`}. Save one that covers every date of the window.`,
      );
    return insufficientData(
      `${code} has no changes from ${from} to ${to}: its gap is longer than ${GAP_DAYS} days. Fill the gap, choose other dates, or give ${code} a proxy.`,
      'proxy',
    );
  }
}

/** A panel and its factor set take about this many bytes for each factor, beside the history. */
const FACTOR_BYTES = 64;

const panels = new ByteCache<Panel>(
  ({ set }) => FACTOR_BYTES * set.factors.length,
  ({ set, columns }) => [...set.market.buffers(), ...columns.map(({ changes }) => changes.buffer)],
);

/** Returns the panel on the set's calendar, unless `dates` gives another. `variant` names that one in the cache. */
export function panelOf(set: FactorSet, variant: string = '', dates: () => Int32Array = set.calendar): Panel {
  return panels.get(`${identityOf(set)} ${variant}`, () => new Panel(set, sharedCalendar(dates()), sharedColumn));
}
