import { useState } from 'preact/hooks';

export function KeyForm({ current, onChange }: { current: string; onChange(key: string): void }) {
  const [typed, setTyped] = useState(current);
  return (
    <form
      class="key-form"
      onSubmit={(event) => {
        event.preventDefault();
        onChange(typed.trim());
      }}
    >
      <label>
        API key
        <input
          type="password"
          autocomplete="off"
          pattern="[ -~]*"
          title="Latin letters, digits and punctuation"
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
      </label>
      <button type="submit">Use key</button>
    </form>
  );
}
