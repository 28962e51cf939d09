import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { type Field, fieldsOf, limitsOf, typeOf } from './openapi.ts';

/** Draws its content only while open: the request alone has hundreds of fields. */
export function Fold({ summary, children }: { summary: ComponentChildren; children: ComponentChildren }) {
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{summary}</summary>
      {open && children}
    </details>
  );
}

/** A description, in which backticks mark code. */
export function Prose({ text }: { text?: string }) {
  if (!text) return null;
  return <p>{text.split('`').map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part))}</p>;
}

export function FieldList({ fields }: { fields: Field[] }) {
  if (fields.length === 0) return null;
  return (
    <ul class="field-list">
      {fields.map((field, index) => (
        <FieldEntry key={index} {...field} />
      ))}
    </ul>
  );
}

function FieldEntry({ name, required, schema }: Field) {
  const inner = fieldsOf(schema);
  const heading = (
    <>
      <code class="field-name">{name}</code>{' '}
      <span class="hint">
        {[typeOf(schema), required && 'required', limitsOf(schema)].filter(Boolean).join(' · ')}
      </span>
    </>
  );
  return (
    <li>
      {inner.length === 0 ? (
        <>
          {heading}
          <Prose text={schema.description} />
        </>
      ) : (
        <Fold summary={heading}>
          <Prose text={schema.description} />
          <FieldList fields={inner} />
        </Fold>
      )}
    </li>
  );
}
