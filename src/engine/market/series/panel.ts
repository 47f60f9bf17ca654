import { insufficientData, type RiskError } from '../../errors';
import { lastAtMost } from '../../math/vector';
import { ByteCache, identityOf } from '../../memo';
import { warnAbout, warnOfFindings, type Finding, type Warning } from '../../warnings';
import type { Factor } from '../factor';
import type { FactorSet } from '../factor-set';
import { formatDay } from '../time/days';
import { align, type Column, type Flaw } from './alignment';
import { GAP_DAYS } from './timeline';

/** A panel holds the whole history of some factors on one calendar. Each column is aligned when it is first read. */
export class Panel {
  private readonly columns: (Column | undefined)[];
  private all?: readonly Column[];

  constructor(
    readonly set: FactorSet,
    readonly dates: Int32Array,
  ) {
    this.columns = new Array<Column | undefined>(set.factors.length);
  }

  /** `within` says which market object the factor is a quote of. A factor from outside the panel's set is not kept. */
  column(factor: Factor, within: FactorSet): Column {
    const place = this.set.indexOf(factor);
    const belongsHere = place >= 0 && (within === this.set || within.objectOf(factor) === this.set.objectOf(factor));
    if (!belongsHere) return align(this.set.market, factor, within.objectOf(factor), this.dates);
    this.columns[place] ??= align(this.set.market, factor, this.set.objectOf(factor), this.dates);
    return this.columns[place];
  }

  /** Returns the columns in the order of the set's factors. */
  columnsOf(set: FactorSet): readonly Column[] {
    const read = (): Column[] => set.factors.map((factor) => this.column(factor, set));
    if (set !== this.set) return read();
    this.all ??= read();
    return this.all;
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

const panels = new ByteCache<Panel>(({ set, dates }) => 8 * (set.factors.length + 1) * dates.length);

/** Returns the panel on the set's calendar, unless `dates` gives another. `variant` names that one in the cache. */
export function panelOf(set: FactorSet, variant: string = '', dates: () => Int32Array = set.calendar): Panel {
  return panels.get(`${identityOf(set)} ${variant}`, () => new Panel(set, dates()));
}
