import { Args, Float, ObjectType } from 'type-graphql';
import type { Remote } from '../../compute/remote';
import type { OutcomeSpec } from '../../compute/specs';
import { RiskFactor } from '../../domain/market/risk-factor';
import { ByCode } from '../../domain/types/by-code';
import { NonNullField, NullableField } from '../../domain/types/fields';
import type { Step } from '../../engine/measures/breakdown';
import type { OutcomeRow } from '../../engine/measures/outcome';
import type { ComputedOutcome } from '../../services/analyses/outcomes';
import { BreakdownArgs } from '../inputs/arguments';
import { Warnings, type Warning } from './common';
import { NamedRow } from './contribution';
import { findPath, noSuchRow } from '../../services/analyses/row-paths';

@ObjectType({ description: 'What one row gains or loses in a scenario.' })
class StressRow extends NamedRow {
  @NonNullField(() => Float, "The row's P&L, in the analysis's currency. A gain is positive.") readonly pnl: number;

  constructor(
    private readonly remote: Remote<OutcomeSpec>,
    private readonly path: readonly Step[],
    row: OutcomeRow,
  ) {
    super();
    this.key = row.key;
    this.kind = row.kind;
    this.pnl = row.pnl;
  }

  @NullableField(() => [StressRow], 'A further breakdown of this row, whose rows add up to this one.')
  breakdown(@Args(() => BreakdownArgs) args: BreakdownArgs): Promise<StressRow[]> {
    return listStressRows(this.remote, args, this.path);
  }
}

async function listStressRows(
  remote: Remote<OutcomeSpec>,
  { by, tag, first, skip, key, within }: BreakdownArgs,
  start: readonly Step[],
): Promise<StressRow[]> {
  const path = await findPath(start, within ?? [], (step, above) =>
    remote.ask('outcomeRows', { by: step.by, tag: step.tag }, { key: step.key }, above),
  );
  if (!path) throw noSuchRow(within ?? []);
  const rows = await remote.ask('outcomeRows', { by, tag }, { first, skip, key }, path);
  return rows.map((row) => new StressRow(remote, [...path, { by, tag, group: row.group }], row));
}

@ObjectType({ description: 'What one factor does in a scenario.' })
class FactorMove {
  @ByCode('riskFactor') @NonNullField(() => RiskFactor, 'The risk factor that moves.') readonly riskFactor!: string;
  @NonNullField(() => Float, "The factor's change, which is relative or absolute as its `shockType` says.")
  readonly change!: number;
  @NullableField(
    () => Float,
    "The factor's level without the scenario. It is null for a RETURN factor, which has no level.",
  )
  readonly before!: number | null;
  @NullableField(() => Float, "The factor's level in the scenario.") readonly after!: number | null;
}

@ObjectType({ description: 'What one scenario does to the holdings.' })
export class StressResult {
  @NonNullField(() => Float, "The holdings' P&L in the scenario, in the analysis's currency. A gain is positive.")
  readonly pnl: number;
  @NullableField(
    () => Float,
    'The size of the move that a reverse stress found, in standard deviations. It is null for other scenarios.',
  )
  readonly distance: number | null;
  @Warnings() readonly warnings: readonly Warning[];

  constructor(private readonly outcome: ComputedOutcome) {
    this.pnl = outcome.summary.pnl;
    this.distance = outcome.summary.distance;
    this.warnings = outcome.summary.warnings;
  }

  @NullableField(
    () => [StressRow],
    'The breakdown of the P&L, worst row first. All the rows together add up to the P&L.',
  )
  breakdown(@Args(() => BreakdownArgs) args: BreakdownArgs): Promise<StressRow[]> {
    return listStressRows(this.outcome.remote, args, []);
  }

  @NonNullField(
    () => [FactorMove],
    "The moves of the holdings' risk factors, and of any factor that a propagated shock aims at.",
  )
  moves(): Promise<FactorMove[]> {
    return this.outcome.remote.ask('outcomeMoves');
  }
}
