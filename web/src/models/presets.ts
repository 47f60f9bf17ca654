import { isRecord } from '../address/formats';
import type { RiskModelInput } from '../api/generated';
import { isSameValue } from '../same-value';

export type ModelField = keyof RiskModelInput;

/** A preset is a model, or a model with some options set, that the page offers under a name of its own. */
export interface Preset {
  readonly key: string;
  readonly name: string;
  readonly input: RiskModelInput;
}

interface Variant extends Preset {
  /** Returns whether a model with any options is nearest to this variant. Where several match, the last one names it. */
  readonly matches: (model: RiskModelInput) => boolean;
}

interface Model {
  readonly name: string;
  /** The page names such a model where a limit or a backtest has it, but does not offer it. */
  readonly needsFactors?: boolean;
  readonly variants?: readonly Variant[];
}

/**
 * The compiler demands an entry for each model of the schema. Menus keep this order. The keys of models and variants
 * appear in addresses, so changing one would break links that users have shared.
 */
const MODELS: Record<ModelField, Model> = {
  historical: {
    name: 'Historical simulation',
    variants: [
      {
        key: 'ageWeighted',
        name: 'Historical, age-weighted',
        input: { historical: { decay: 0.995 } },
        matches: ({ historical }) => Boolean(historical?.decay),
      },
      {
        key: 'volatilityScaled',
        name: 'Historical, volatility-scaled',
        input: { historical: { volatilityScaling: {} } },
        matches: ({ historical }) => Boolean(historical?.volatilityScaling),
      },
    ],
  },
  bootstrap: { name: 'Bootstrap' },
  deltaNormal: {
    name: 'Delta-normal',
    variants: [
      {
        key: 'ewma',
        name: 'Delta-normal, EWMA',
        input: { deltaNormal: { covariance: { estimator: 'EWMA' } } },
        matches: ({ deltaNormal }) => deltaNormal?.covariance?.estimator === 'EWMA',
      },
    ],
  },
  cornishFisher: { name: 'Delta-gamma' },
  monteCarlo: {
    name: 'Monte Carlo',
    variants: [
      {
        key: 'studentT',
        name: 'Monte Carlo, Student t',
        input: { monteCarlo: { degreesOfFreedom: 5 } },
        matches: ({ monteCarlo }) => Boolean(monteCarlo?.degreesOfFreedom),
      },
    ],
  },
  modified: { name: 'Modified VaR' },
  factor: { name: 'Factor model', needsFactors: true },
  principalComponents: { name: 'Principal components' },
  quantileRegression: { name: 'Quantile regression', needsFactors: true },
  extremeValue: { name: 'Extreme value' },
};

/** A page that stays open while the server is upgraded can meet a model that it does not know. */
const modelOf = (field: ModelField): Model => MODELS[field] ?? { name: 'Unknown model' };

export const modelWith = (field: ModelField, options: object): RiskModelInput =>
  ({ [field]: options }) as unknown as RiskModelInput;

const plainPreset = (field: ModelField): Preset => ({
  key: field,
  name: modelOf(field).name,
  input: modelWith(field, {}),
});

export const PRESETS: ReadonlyMap<string, Preset> = new Map(
  (Object.keys(MODELS) as ModelField[])
    .filter((field) => !MODELS[field].needsFactors)
    .flatMap((field) => [plainPreset(field), ...(MODELS[field].variants ?? [])])
    .map((preset) => [preset.key, preset]),
);

/** The API uses this model where none is given. */
export const DEFAULT_MODEL: RiskModelInput = { historical: {} };

/** The API gives the model of a limit, a report or a backtest as plain JSON, or as null for the default. */
export const storedModel = (modelInput: unknown): RiskModelInput =>
  (modelInput as RiskModelInput | null) ?? DEFAULT_MODEL;

export const fieldOf = (model: RiskModelInput): ModelField => Object.keys(model)[0] as ModelField;

export function isModel(value: unknown): boolean {
  const entries = isRecord(value) ? Object.entries(value) : [];
  return entries.length === 1 && Object.hasOwn(MODELS, entries[0][0]) && isRecord(entries[0][1]);
}

export function nearestPreset(model: RiskModelInput): Preset {
  const field = fieldOf(model);
  return modelOf(field).variants?.findLast(({ matches }) => matches(model)) ?? plainPreset(field);
}

/** Returns the key of the preset that is exactly this model, if there is one. */
export function presetEqualTo(model: RiskModelInput): string | undefined {
  return [...PRESETS.values()].find(({ input }) => isSameValue(input, model))?.key;
}
