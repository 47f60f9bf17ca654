import type { ReactElement } from 'react';
import { FactorInput } from '../../components/FactorInput';
import { Input, Select } from '../../components/fields';
import { TARGETS, UNITS, type ShockFields, type Target, type Unit } from './scenario-form';

const TARGET_CHOICES = Object.entries(TARGETS).map(([target, { name }]) => [target, name] as const);
const UNIT_CHOICES = Object.entries(UNITS).map(([unit, { name }]) => [unit, name] as const);

interface Props {
  readonly number: number;
  readonly shock: ShockFields;
  readonly curves: readonly string[];
  readonly onChange: (shock: ShockFields) => void;
  readonly onRemove: () => void;
}

export function ShockRow({ number, shock, curves, onChange, onRemove }: Props): ReactElement {
  const { target, code, size, unit } = shock;
  const aimAt = (choice: Target): void => onChange({ target: choice, code: '', size, unit: TARGETS[choice].unit });
  return (
    <div className="controls" role="group" aria-label={`Shock ${number}`}>
      <Select label="Shock" choices={TARGET_CHOICES} value={target} onChange={(choice) => aimAt(choice as Target)} />
      {target === 'riskFactor' && (
        <FactorInput
          label="Factor"
          value={code}
          onChange={({ target: { value } }) => onChange({ ...shock, code: value })}
        />
      )}
      {target === 'curve' && (
        <Select
          label="Curve"
          choices={curves.map((curve) => [curve, curve])}
          value={code}
          onChange={(curve) => onChange({ ...shock, code: curve })}
        />
      )}
      <Input
        label="By"
        type="number"
        step="any"
        className="short"
        value={size}
        onChange={({ target: { value } }) => onChange({ ...shock, size: value })}
      />
      <Select
        label="Unit"
        choices={UNIT_CHOICES}
        value={unit}
        onChange={(choice) => onChange({ ...shock, unit: choice as Unit })}
      />
      <button type="button" onClick={onRemove} aria-label={`Remove shock ${number}`}>
        ✕
      </button>
      <p className="hint whole-line">{TARGETS[target].reach}</p>
    </div>
  );
}
