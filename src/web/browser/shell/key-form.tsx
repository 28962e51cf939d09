import { useState } from 'preact/hooks';
import { say } from '../common/language.ts';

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
        {say.common.key}
        <input
          type="password"
          autocomplete="off"
          pattern="[ -~]*"
          title={say.common.keyCharacters}
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
      </label>
      <button type="submit">{say.common.useKey}</button>
    </form>
  );
}
