// The inputs own their text, so that a half-typed value survives the page being drawn again.
import type { ComponentChildren } from 'preact';
import { useId, useState } from 'preact/hooks';

interface FieldProps<Value> {
  label: string;
  initial?: Value;
  onChange(value: Value): void;
}

export function TextField(
  props: FieldProps<string> & {
    type?: 'date' | 'time';
    placeholder?: string;
    required?: boolean;
    min?: string;
    max?: string;
  },
) {
  const [initial] = useState(props.initial);
  return (
    <label class="field">
      {props.label}
      <input
        {...(props.type ? { type: props.type } : { type: 'text' })}
        required={props.required}
        min={props.min}
        max={props.max}
        placeholder={props.placeholder}
        defaultValue={initial}
        onChange={(event) => props.onChange(event.currentTarget.value.trim())}
      />
    </label>
  );
}

export function NumberField(props: FieldProps<number>) {
  const [initial] = useState(props.initial ?? 0);
  return (
    <label class="field">
      {props.label}
      <input
        type="number"
        required
        min="0"
        step="any"
        defaultValue={String(initial)}
        onChange={({ currentTarget }) =>
          currentTarget.validity.valid && props.onChange(currentTarget.valueAsNumber)
        }
      />
    </label>
  );
}

interface ChoiceProps {
  label: string;
  value?: string;
  required?: boolean;
  /** The empty value stands for no choice. */
  choices: [value: string, label: string][];
  onChange(value: string): void;
}

export function ChoiceField({ label, value = '', required, choices, onChange }: ChoiceProps) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        required={required}
        value={value}
        onChange={(event) => onChange(event.currentTarget.value)}
      >
        {choices.map(([choice, text]) => (
          <option key={choice} value={choice}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

interface RuleProps {
  label: string;
  hint: string;
  on: boolean;
  onToggle(on: boolean): void;
  /** The rule's values, shown while it is on. */
  children?: ComponentChildren;
}

export function Rule({ label, hint, on, onToggle, children }: RuleProps) {
  const hintId = useId();
  return (
    <div class="rule">
      <label>
        <input
          type="checkbox"
          checked={on}
          aria-describedby={hintId}
          onChange={(event) => onToggle(event.currentTarget.checked)}
        />
        {label}
      </label>
      <span id={hintId} class="hint">
        {hint}
      </span>
      {on && children && <div class="fields">{children}</div>}
    </div>
  );
}
