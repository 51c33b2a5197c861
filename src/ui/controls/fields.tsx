import { type ReactElement, useId } from 'react';
import { Help } from './help.tsx';
import { NumberInput } from './number-input.tsx';

interface FieldProps<T> {
  label: string;
  value: T;
  help?: string;
  onChange(value: T): void;
}

export type Choices<T extends string> = readonly (readonly [value: T, label: string])[];

interface SliderProps extends FieldProps<number> {
  min: number;
  max: number;
  step: number;
  /** Words for the two ends, shown in place of a number. */
  ends?: [string, string];
}

export function Slider({ label, value, help, min, max, step, ends, onChange }: SliderProps): ReactElement {
  const id = useId();
  return (
    <div className="field">
      <div className="field-head">
        <label htmlFor={id}>{label}</label>
        {help && <Help text={help} />}
        {!ends && <NumberInput label={`${label}, typed`} {...{ value, min, max, onChange }} />}
      </div>
      <div className="row muted small">
        {ends?.[0]}
        <input
          id={id}
          type="range"
          {...{ value, min, max, step }}
          onChange={(event) => onChange(event.target.valueAsNumber)}
        />
        {ends?.[1]}
      </div>
    </div>
  );
}

export function Select<T extends string>(props: FieldProps<T> & { choices: Choices<T> }): ReactElement {
  const id = useId();
  return (
    <div className="field-head">
      <label htmlFor={id}>{props.label}</label>
      {props.help && <Help text={props.help} />}
      <select
        id={id}
        className="input"
        value={props.value}
        onChange={(event) => props.onChange(event.target.value as T)}
      >
        {props.choices.map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Check({ label, value, help, onChange }: FieldProps<boolean>): ReactElement {
  return (
    <div className="field-head">
      <label className="check">
        <input type="checkbox" checked={value} onChange={(event) => onChange(event.target.checked)} />
        {label}
      </label>
      {help && <Help text={help} />}
    </div>
  );
}

interface SegmentsProps<T extends string> {
  label: string;
  value: T | null;
  choices: Choices<T>;
  onChange(value: T): void;
}

/** Radio buttons in a row. */
export function Segments<T extends string>({
  label,
  value,
  choices,
  onChange,
}: SegmentsProps<T>): ReactElement {
  const name = useId();
  return (
    <fieldset className="segments" aria-label={label}>
      {choices.map(([choice, text]) => (
        <label key={choice}>
          <input type="radio" name={name} checked={choice === value} onChange={() => onChange(choice)} />
          {text}
        </label>
      ))}
    </fieldset>
  );
}
