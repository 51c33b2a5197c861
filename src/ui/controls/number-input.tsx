import { type ReactElement, useState } from 'react';

interface NumberInputProps {
  label: string;
  value: number;
  min: number;
  max: number;
  whole?: boolean;
  onChange(value: number): void;
}

/** Applies each valid value as it is typed. An invalid one is marked, and dropped on leaving the field. */
export function NumberInput({ label, value, min, max, whole, onChange }: NumberInputProps): ReactElement {
  const [draft, setDraft] = useState<string | null>(null);
  const parse = (text: string): number | null => {
    const number = text.trim() === '' ? Number.NaN : Number(text.replace(',', '.').replace('−', '-'));
    const valid = Number.isFinite(number) && number >= min && number <= max;
    return valid && (!whole || Number.isInteger(number)) ? number : null;
  };
  return (
    <input
      className="input number"
      aria-label={label}
      aria-invalid={draft !== null && parse(draft) === null}
      title={Number.isFinite(max) ? `From ${min} to ${max}` : `${min} or more`}
      inputMode={min < 0 ? 'text' : 'decimal'}
      value={draft ?? String(value)}
      onChange={(event) => {
        setDraft(event.target.value);
        const number = parse(event.target.value);
        if (number !== null) onChange(number);
      }}
      onBlur={() => setDraft(null)}
      onKeyDown={(event) => event.key === 'Enter' && setDraft(null)}
    />
  );
}
