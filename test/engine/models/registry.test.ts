// These tests hold every model of the registry to what it says about itself.
import type { RecordType, ValueType } from '../../../src/engine/declarations/types';
import { SimulatedDistribution } from '../../../src/engine/measures/simulated';
import { ChosenModel, MODEL_NAMES, RISK_MODEL, type ModelChoice } from '../../../src/engine/models/registry';
import { scenarioSeconds, totalSeconds } from '../../../src/engine/models/work';
import { analyse, INSTRUMENTS, run, weekdays } from '../fixtures';
import { exampleOf } from '../model-examples';

const book = analyse(INSTRUMENTS.slice(0, 4));
const DAYS = weekdays(301);

/** Returns a value of a type that is not `unlike`. It need not pass the type's checks. */
function someValue(type: ValueType, unlike?: unknown): unknown {
  switch (type.form) {
    case 'record': {
      const requiredFields = type.fields.filter(({ presence }) => presence === 'required');
      return Object.fromEntries(requiredFields.map((field) => [field.name, someValue(field.type)]));
    }
    case 'list':
      return [someValue(type.item)];
    case 'enum':
      return type.values.find((value) => value !== unlike);
    case 'boolean':
      return !unlike;
    case 'text':
    case 'reference':
      return unlike === 'ACME' ? 'INDEX' : 'ACME';
    case 'number':
    case 'integer':
    case 'date':
      return unlike === 2 ? 3 : 2;
  }
}

/** Returns, for each declared field at any depth, its path and options in which it alone is changed. */
function eachOptionChanged(type: RecordType, options: object): { path: string; options: object }[] {
  return type.fields.flatMap(({ name, type: fieldType, defaultValue }) => {
    const current = (options as Record<string, unknown>)[name] ?? defaultValue;
    if (fieldType.form !== 'record')
      return [{ path: name, options: { ...options, [name]: someValue(fieldType, current) } }];
    return eachOptionChanged(fieldType, (current ?? someValue(fieldType)) as object).map((inner) => ({
      path: `${name}.${inner.path}`,
      options: { ...options, [name]: inner.options },
    }));
  });
}

/** The rolled backtest reads these options, or they make no difference to a horizon of one day. */
const UNDERSTOOD_WHEN_ROLLED: Record<string, string[]> = {
  historical: ['history.window', 'quantile', 'horizon', 'decay', 'volatilityScaling.decay'],
  deltaNormal: [
    'covariance.history.window',
    'covariance.estimator',
    'covariance.decay',
    'covariance.includeMean',
    'degreesOfFreedom',
  ],
  modified: ['history.window'],
  extremeValue: ['history.window', 'tailFraction'],
};

describe.each(MODEL_NAMES)('%s', (name) => {
  const example = () => new ChosenModel(exampleOf(name));
  const historyRead = (choice: ModelChoice) => run(book, choice, { confidence: 0.95 }).summary().history;

  test('reads the days that withHistory gives it', () => {
    expect(historyRead(exampleOf(name))).toEqual({ from: DAYS[1], to: DAYS[300], days: 300 });
    expect(historyRead(example().withHistory({ window: 120, to: DAYS[250] }))).toEqual({
      from: DAYS[131],
      to: DAYS[250],
      days: 120,
    });
    expect(historyRead(example().withHistory({ from: DAYS[101] }))).toEqual({
      from: DAYS[101],
      to: DAYS[300],
      days: 200,
    });
  });

  test('returns the history that withHistory gave it, in place of the earlier one', () => {
    const first = new ChosenModel(example().withHistory({ from: DAYS[101] }));
    const second = new ChosenModel(first.withHistory({ window: 120 }));
    expect(first.history()).toEqual({ from: DAYS[101], periodDays: 1 });
    expect(second.history()).toEqual({ window: 120, periodDays: 1 });
  });

  test('requires the explanatory factors that it reads', () => {
    expect(example().requirements().factors ?? []).toEqual(expect.arrayContaining([...example().explanatoryFactors()]));
  });

  test('counts its work and that of a row, and counts scenarios if, and only if, it has them', () => {
    const size = { horizonDays: 1, factorCount: 10, dayCount: 1000, lastDay: 20_000, revaluationNanoseconds: 100 };
    const work = example().estimatedWork(size);
    expect(Math.min(totalSeconds(work), work.rowSeconds)).toBeGreaterThan(0);
    expect(scenarioSeconds(work) > 0).toBe(run(book, exampleOf(name)) instanceof SimulatedDistribution);
  });

  test('is rolled only if no option but those that rolling understands is changed', () => {
    const declared = RISK_MODEL.fields.find((field) => field.name === name)!.type as RecordType;
    const rolled = eachOptionChanged(declared, exampleOf(name)[name]!)
      .filter(({ options }) => new ChosenModel({ [name]: options }).rolledSettings() !== null)
      .map(({ path }) => path);
    const expected = UNDERSTOOD_WHEN_ROLLED[name] ?? [];
    expect(rolled.toSorted()).toEqual(expected.toSorted());
  });
});

test('plain historical simulation is rolled with its window and its quantile rule', () => {
  expect(new ChosenModel(null).rolledSettings()).toMatchObject({ window: 500, plainQuantile: 'CONSERVATIVE' });
  const historical = {
    history: { window: 60, periodDays: 1, to: null },
    quantile: 'INTERPOLATED',
    decay: null,
  } as const;
  expect(new ChosenModel({ historical }).rolledSettings()).toMatchObject({ window: 60, plainQuantile: 'INTERPOLATED' });
});

describe('with a given covariance, withHistory', () => {
  const covariance = { given: { riskFactors: ['INDEX'], volatilities: [0.01] } };
  const stock = analyse([{ instrument: 'INDEX', quantity: 1 }]);

  test.each<ModelChoice>([
    { deltaNormal: { covariance } },
    { factor: { factors: ['INDEX'], covariance, loadings: [] } },
  ])('leaves %j as it is, because it reads no history', (choice) => {
    const model = new ChosenModel(choice);
    expect(new ChosenModel(model.withHistory({ window: 50 })).isSameAs(model)).toBe(true);
  });

  test("still moves the window of a factor model's regressions", () => {
    const moved = new ChosenModel({ factor: { factors: ['INDEX'], covariance } }).withHistory({ window: 50 });
    expect(run(stock, moved).summary().history?.days).toBe(50);
  });
});
