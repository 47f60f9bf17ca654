// The form for a model's settings is drawn from this list.
import { isRecord } from '../address/formats';
import type { RiskModelInput } from '../api/generated';
import { CONTROLS } from '../api/wording';
import { fieldOf, modelWith, type ModelField } from './presets';

export type OptionValue = string | number | boolean | undefined;

export interface ModelOption {
  readonly label: string;
  /** The option lies here within the model's input, as in history.window. */
  readonly path: string;
  readonly models: readonly ModelField[];
  /** An option that is not a number has these choices. The first is the default, and so has no value. */
  readonly choices?: readonly (readonly [value: OptionValue, label: string])[];
  /** An empty field for a number shows this, which is its default. */
  readonly placeholder?: string;
  /** A number is a whole one unless this is set. */
  readonly hasDecimals?: boolean;
  /** The option matters only over several days, so a backtest does not offer it. */
  readonly isOfHorizon?: boolean;
  /** An option that depends on another has this test. It is dropped when the test no longer holds. */
  readonly appliesTo?: (model: RiskModelInput) => boolean;
}

const ON_HISTORY: ModelField[] = ['historical', 'bootstrap', 'modified', 'quantileRegression', 'extremeValue'];
const ON_COVARIANCE: ModelField[] = ['deltaNormal', 'cornishFisher', 'monteCarlo', 'factor', 'principalComponents'];

const WINDOWS: readonly ModelOption[] = [
  { label: CONTROLS.window, path: 'history.window', models: ON_HISTORY, placeholder: '500' },
  { label: CONTROLS.window, path: 'covariance.history.window', models: ON_COVARIANCE, placeholder: '500' },
];

const OPTIONS: readonly ModelOption[] = [
  ...WINDOWS,
  { label: CONTROLS.decay, path: 'decay', hasDecimals: true, models: ['historical'], placeholder: 'None' },
  {
    label: CONTROLS.volatilityScaling,
    path: 'volatilityScaling.model',
    models: ['historical'],
    choices: [
      [undefined, 'EWMA'],
      ['GARCH', 'GARCH'],
    ],
    appliesTo: ({ historical }) => Boolean(historical?.volatilityScaling),
  },
  {
    label: 'Volatility decay',
    path: 'volatilityScaling.decay',
    hasDecimals: true,
    models: ['historical'],
    placeholder: '0.94',
    appliesTo: ({ historical }) =>
      Boolean(historical?.volatilityScaling) && historical?.volatilityScaling?.model !== 'GARCH',
  },
  {
    label: CONTROLS.estimator,
    path: 'covariance.estimator',
    models: ON_COVARIANCE,
    choices: [
      [undefined, 'Sample'],
      ['EWMA', 'EWMA'],
      ['GARCH', 'GARCH'],
      ['LEDOIT_WOLF', 'Ledoit-Wolf'],
      ['HOMOGENEOUS_CORRELATION', 'Homogeneous correlation'],
    ],
  },
  {
    label: CONTROLS.decay,
    path: 'covariance.decay',
    hasDecimals: true,
    models: ON_COVARIANCE,
    placeholder: '0.94',
    appliesTo: (model) => valueAt(model, 'covariance.estimator') === 'EWMA',
  },
  { label: CONTROLS.scenarios, path: 'scenarios', models: ['bootstrap', 'monteCarlo'], placeholder: '10000' },
  {
    label: CONTROLS.sampling,
    path: 'sampling',
    models: ['monteCarlo'],
    choices: [
      [undefined, 'Plain'],
      ['IMPORTANCE', 'Importance'],
    ],
  },
  {
    label: CONTROLS.degreesOfFreedom,
    path: 'degreesOfFreedom',
    hasDecimals: true,
    models: ['monteCarlo', 'deltaNormal'],
    placeholder: 'Normal',
  },
  {
    label: CONTROLS.horizon,
    path: 'horizon',
    isOfHorizon: true,
    models: ['historical'],
    choices: [
      [undefined, 'Square root of time'],
      ['SCALED_MOVES', 'Scaled moves'],
      ['OVERLAPPING', 'Overlapping'],
      ['NON_OVERLAPPING', 'Non-overlapping'],
    ],
  },
  {
    label: CONTROLS.scaleFromOneDay,
    path: 'scaleFromOneDay',
    isOfHorizon: true,
    models: ['monteCarlo'],
    choices: [
      [undefined, 'Whole horizon'],
      [true, 'Square root of time'],
    ],
  },
  {
    label: CONTROLS.quantile,
    path: 'quantile',
    models: ['historical', 'bootstrap', 'monteCarlo'],
    choices: [
      [undefined, 'Conservative'],
      ['FIRST_REACHING', 'First reaching'],
      ['INTERPOLATED', 'Interpolated'],
      ['PERCENTILE_INCLUSIVE', 'Percentile inclusive'],
    ],
  },
  { label: CONTROLS.blockDays, path: 'blockDays', models: ['bootstrap'], placeholder: '1' },
  { label: 'Seed', path: 'seed', models: ['bootstrap', 'monteCarlo'], placeholder: '1' },
  { label: CONTROLS.components, path: 'components', models: ['principalComponents'], placeholder: '3' },
  {
    label: CONTROLS.tailFraction,
    path: 'tailFraction',
    hasDecimals: true,
    models: ['extremeValue'],
    placeholder: '0.05',
  },
];

/** These records only group options, so an empty one means nothing. An empty `volatilityScaling` does mean something. */
const MERE_GROUPS = ['history', 'covariance'];

export function valueAt(model: RiskModelInput, path: string): OptionValue {
  const step = (value: unknown, name: string): unknown => (isRecord(value) ? value[name] : undefined);
  return path.split('.').reduce(step, model[fieldOf(model)]) as OptionValue;
}

function withValueAt(record: unknown, [name, ...below]: string[], value: OptionValue): object {
  const { [name]: before, ...others } = isRecord(record) ? record : {};
  const after = below.length > 0 ? withValueAt(before, below, value) : value;
  const isEmpty = after === undefined || (MERE_GROUPS.includes(name) && Object.keys(after).length === 0);
  return isEmpty ? others : { ...others, [name]: after };
}

function withValue(model: RiskModelInput, { path }: ModelOption, value: OptionValue): RiskModelInput {
  const field = fieldOf(model);
  return modelWith(field, withValueAt(model[field], path.split('.'), value));
}

const isOf = (model: RiskModelInput, { models }: ModelOption): boolean => models.includes(fieldOf(model));

export const optionsOf = (model: RiskModelInput): ModelOption[] =>
  OPTIONS.filter((option) => isOf(model, option) && (option.appliesTo?.(model) ?? true));

/** Sets an option, and drops those that then no longer apply. */
export function withOption(model: RiskModelInput, option: ModelOption, value: OptionValue): RiskModelInput {
  const changed = withValue(model, option, value);
  const stillApplying = optionsOf(changed);
  return optionsOf(model)
    .filter((other) => !stillApplying.includes(other))
    .reduce((result, other) => withValue(result, other, undefined), changed);
}

/** Gives a model the window of another, so that the two rest on the same days. */
export function withWindowOf(other: RiskModelInput, model: RiskModelInput): RiskModelInput {
  const from = WINDOWS.find((option) => isOf(other, option));
  const to = WINDOWS.find((option) => isOf(model, option));
  return from && to ? withValue(model, to, valueAt(other, from.path)) : model;
}
