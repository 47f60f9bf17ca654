// These functions turn a scenario's definition into the fields of the editor, and back.
import type { CovarianceInput, RiskFactorKind, ScenarioDefinitionInput, ShockInput } from '../../api/generated';
import { inFull } from '../../format';

export type Target = RiskFactorKind | 'riskFactor' | 'curve';
export type Unit = 'percent' | 'points' | 'level';

/** A shock to a kind moves every factor of that kind and nothing else, so each says what that takes in and leaves out. */
export const TARGETS: Record<Target, { readonly name: string; readonly unit: Unit; readonly reach?: string }> = {
  PRICE: {
    name: 'All prices, commodities too',
    unit: 'percent',
    reach: 'Stocks and indices move, and so do oil and gold.',
  },
  FX_RATE: { name: 'Other currencies', unit: 'percent', reach: "Each moves against the portfolio's own currency." },
  INTEREST_RATE: {
    name: 'All rate factors',
    unit: 'points',
    reach: 'Every curve moves. An option with a rate of its own keeps it.',
  },
  CREDIT_SPREAD: {
    name: 'All spread factors',
    unit: 'points',
    reach: 'A bond with only a spread of its own keeps it.',
  },
  VOLATILITY: {
    name: 'All volatility factors',
    unit: 'percent',
    reach: 'An option with a volatility of its own keeps it.',
  },
  RETURN: { name: 'All series of returns', unit: 'level' },
  riskFactor: { name: 'One factor', unit: 'percent' },
  curve: { name: 'One curve', unit: 'points' },
};

export const UNITS: Record<Unit, { readonly name: string; readonly perOne: number }> = {
  percent: { name: '% of level', perOne: 100 },
  points: { name: 'basis points', perOne: 10_000 },
  level: { name: 'added to level', perOne: 1 },
};

export interface ShockFields {
  readonly target: Target;
  readonly code: string;
  readonly size: string;
  readonly unit: Unit;
}

export interface ScenarioForm {
  readonly shocks: readonly ShockFields[];
  /** The editor only turns this on and off, but keeps whatever options a stored scenario has in it. */
  readonly propagate?: CovarianceInput;
  readonly from: string;
  readonly to: string;
}

export const NO_SHOCK: ShockFields = { target: 'PRICE', code: '', size: '', unit: 'percent' };

/** Scaling a decimal by a power of ten leaves noise in its last digits, as in 7.000000000000001. */
const withoutNoise = (value: number): number => Number(value.toPrecision(15));

function fieldsOf({ riskFactor, curve, kind, relative, absolute }: ShockInput): ShockFields {
  const target = kind ?? (curve ? 'curve' : 'riskFactor');
  const absoluteUnit = TARGETS[target].unit === 'points' ? 'points' : 'level';
  const unit = typeof relative === 'number' ? 'percent' : absoluteUnit;
  const size = withoutNoise((relative ?? absolute ?? 0) * UNITS[unit].perOne);
  return { target, code: riskFactor ?? curve ?? '', size: String(size), unit };
}

const needsCode = (target: Target): target is 'riskFactor' | 'curve' => target === 'riskFactor' || target === 'curve';

function shockOf({ target, code, size, unit }: ShockFields): ShockInput {
  return {
    ...(needsCode(target) ? { [target]: code.trim() } : { kind: target }),
    [unit === 'percent' ? 'relative' : 'absolute']: withoutNoise(Number(size) / UNITS[unit].perOne),
  };
}

export function formOf({ shocks, propagate, replay }: ScenarioDefinitionInput): ScenarioForm {
  return {
    shocks: shocks?.length ? shocks.map(fieldsOf) : [NO_SHOCK],
    propagate: propagate ?? undefined,
    from: replay?.from ?? '',
    to: replay?.to ?? '',
  };
}

/** A row without a size is no shock, so it does not stand in the way of a plain replay. */
export function definitionOf({ shocks, propagate, from, to }: ScenarioForm): ScenarioDefinitionInput {
  const sized = shocks.filter(({ size }) => size !== '');
  return {
    replay: from || to ? { from, to } : undefined,
    shocks: sized.length > 0 ? sized.map(shockOf) : undefined,
    propagate,
  };
}

/** Returns what the user must correct before the scenario is sent, if anything. */
export function problemWith({ shocks, from, to, propagate }: ScenarioForm): string | undefined {
  const halfFilled = shocks.findIndex(
    ({ target, code, size }) => needsCode(target) && (code.trim() === '') !== (size === ''),
  );
  if (halfFilled >= 0) return `Shock ${halfFilled + 1} needs both what it moves and by how much.`;
  if (Boolean(from) !== Boolean(to)) return 'Give both dates of the replay, or neither.';
  if (!from && shocks.every(({ size }) => size === '')) return 'Give a shock, a period to replay, or both.';
  return from && propagate ? 'A replay moves every factor already, so correlations cannot move them too.' : undefined;
}

function describeSize({ target, size, unit }: ShockFields): string {
  const amount = Number(size);
  const signed = (amount > 0 ? '+' : '') + inFull(amount);
  if (unit === 'percent') return `${signed}%`;
  // A definition does not say whether one factor is a rate, so a shock that could be one to a rate is given both ways.
  const mayBeToRate = target === 'riskFactor' && Math.abs(amount) < 1;
  const inPoints = mayBeToRate ? `, which on a rate is ${inFull(amount * UNITS.points.perOne)} basis points` : '';
  return `${signed} ${UNITS[unit].name}${inPoints}`;
}

function describeShock(shock: ShockFields): string {
  const { name, reach = '' } = TARGETS[shock.target];
  const what = needsCode(shock.target) ? `${shock.target === 'curve' ? 'The curve ' : ''}${shock.code}` : name;
  return `${what}: ${describeSize(shock)}. ${reach}`.trim();
}

/** Returns one sentence for each thing that a scenario does. */
export function describeScenario({ replay, shocks, propagate }: ScenarioDefinitionInput): string[] {
  return [
    ...(replay
      ? [`Every factor moves as it did from ${replay.from} to ${replay.to}${shocks?.length ? ', but for these' : ''}.`]
      : []),
    ...(shocks ?? []).map(fieldsOf).map(describeShock),
    ...(propagate ? ['The other factors move as their correlations expect.'] : []),
  ];
}
