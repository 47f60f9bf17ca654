import { isRecord } from '../address/formats';
import { useAddress } from '../address/navigation';
import type { AddressChanges } from '../address/parameters';
import type { RiskModelInput } from '../api/generated';
import { exactPercent, inFull, inWords, plural } from '../format';
import { optionsOf, valueAt } from './options';
import { DEFAULT_MODEL, fieldOf, nearestPreset, storedModel } from './presets';

export interface RiskSettings {
  readonly model: RiskModelInput;
  readonly confidence: number;
  readonly horizonDays: number;
}

/** These are the variables of every query of VaR. */
export interface RiskRequest extends RiskSettings {
  readonly portfolio: string;
  readonly asOf: string | null;
}

/** Returns the settings in the address, which all the views share. */
export function useRiskSettings(): RiskSettings {
  const { model = DEFAULT_MODEL, confidence = 0.99, horizon = 1 } = useAddress();
  return { model, confidence, horizonDays: horizon };
}

export function inAddress({ model, confidence, horizonDays }: RiskSettings): AddressChanges {
  return { model, confidence, horizon: horizonDays };
}

/** Returns the settings of a report, or of a limit on VaR or ES. */
export function storedSettings(stored: {
  modelInput?: unknown;
  confidence: number;
  horizonDays: number;
}): RiskSettings {
  return { model: storedModel(stored.modelInput), confidence: stored.confidence, horizonDays: stored.horizonDays };
}

/** Lists the path of each option that is set. A record that is empty counts as one option. */
function pathsIn(value: unknown, above: string[] = []): string[] {
  const entries = isRecord(value) ? Object.entries(value) : [];
  if (entries.length === 0) return above.length > 0 ? [above.join('.')] : [];
  return entries.flatMap(([name, inner]) => pathsIn(inner, [...above, name]));
}

function describeOption(model: RiskModelInput, path: string): string {
  const value: unknown = valueAt(model, path);
  const option = optionsOf(model).find((candidate) => candidate.path === path);
  const label = (option?.label ?? inWords(path.replace(/^covariance\./, '').replaceAll('.', '_'))).toLowerCase();
  const choice = option?.choices?.find(([candidate]) => candidate === value)?.[1];
  if (typeof value === 'number') return `${label} ${inFull(value)}`;
  if (choice ?? typeof value === 'string') return `${label}: ${choice ?? String(value)}`;
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return `${label}: ${value.join(', ')}`;
  return value === false ? `no ${label}` : label;
}

/** Names a model, with each option in which it differs from the nearest preset. Two that differ never read the same. */
export function describeModel(model: RiskModelInput): string {
  const { name, input } = nearestPreset(model);
  const isAsPreset = (path: string): boolean =>
    JSON.stringify(valueAt(model, path)) === JSON.stringify(valueAt(input, path));
  const options = pathsIn(model[fieldOf(model)]).filter((path) => !isAsPreset(path));
  return options.length > 0 ? `${name} (${options.map((path) => describeOption(model, path)).join('; ')})` : name;
}

export function describeConfidenceAndHorizon({ confidence, horizonDays }: RiskSettings): string {
  return `${exactPercent(confidence)}, ${plural(horizonDays, 'day')}`;
}

export function describeSettings(settings: RiskSettings): string {
  return `${describeModel(settings.model)}, ${describeConfidenceAndHorizon(settings)}`;
}
