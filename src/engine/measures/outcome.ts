import { applyChange, type Factor } from '../market/factor';
import { lazy } from '../memo';
import type { Valuation } from '../portfolio/valuation';
import type { Warning } from '../warnings';
import { Breakdown, type Page, type SplitRule, type Step } from './breakdown';
import type { RowName } from './distribution';
import { RevaluedScenarios, type StagedScenarios } from './scenario-pnl';

export interface FactorMove {
  readonly riskFactor: string;
  readonly change: number;
  readonly before: number | null;
  readonly after: number | null;
}

export interface OutcomeRow extends RowName {
  /** This is the row's number among those of its breakdown, whatever the page. */
  readonly group: number;
  readonly pnl: number;
}

/** An outcome is what one scenario does to the holdings, and who loses. */
export class Outcome {
  private readonly revalued: RevaluedScenarios;

  constructor(
    private readonly valuation: Valuation,
    scenarios: StagedScenarios,
    private readonly index: number,
    readonly warnings: readonly Warning[],
    /** The move lies this many standard deviations away. */
    readonly distance: number | null = null,
    private readonly factors: readonly Factor[] = valuation.set.factors,
  ) {
    this.revalued = new RevaluedScenarios(scenarios);
  }

  /** A gain is positive. */
  readonly pnl = lazy(() => {
    const whole = { units: this.valuation.units, part: 'WHOLE', source: null } as const;
    return this.revalued.pnl([whole], this.index, this.index + 1)[0][0];
  });

  /** Splits the row that `path` leads to, or the whole P&L. The worst row comes first. */
  rows(rule: SplitRule, page: Page, path: readonly Step[] = []): OutcomeRow[] {
    const breakdown = this.breakdown();
    const split = breakdown.split(path, rule);
    return breakdown
      .ranked(split, 1, page)
      .map((group) => ({ ...split.name(group), group, pnl: split.figures[0][group] }));
  }

  moves(): FactorMove[] {
    const stages = this.revalued.scenarios.stages(Int32Array.of(this.index));
    const { shocks, base } = stages[stages.length - 1].market;
    const riskFactors = this.factors.filter(({ supply }) => !supply);
    return riskFactors.map((factor) => {
      const change = shocks.changes(factor)?.[0] ?? 0;
      const before = factor.kind === 'RETURN' ? null : base.level(factor);
      return {
        riskFactor: factor.code,
        change,
        before,
        after: before === null ? null : applyChange(factor, before, change),
      };
    });
  }

  private readonly breakdown = lazy(
    () => new Breakdown(this.valuation, null, () => [this.revalued.shares({ indices: [this.index], values: [1] })]),
  );
}
