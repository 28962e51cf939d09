import { useState } from 'preact/hooks';
import { useApi } from '../../api/context.ts';
import type { Point } from '../../api/types.ts';
import { useAction } from '../../common/async.ts';
import { say } from '../../common/language.ts';
import { Failure, Refusal } from '../../common/notes.tsx';
import { readPoint } from '../../replan/forms/new-customer.ts';

const words = say.draft.customers;

interface Props {
  point?: Point;
  hasGeocoder: boolean;
  onPlace(point: Point): void;
}

/** The keyboard's way to set a point: by its coordinates or, where the server can, by an address. */
export function PointField({ point, hasGeocoder, onPlace }: Props) {
  const api = useApi();
  const { run, error, busy } = useAction();
  const [typed, setTyped] = useState('');
  const [found, setFound] = useState<string>();
  const find = async () => {
    const written = readPoint(typed);
    setFound(undefined);
    if (written) return onPlace(written);
    if (!hasGeocoder || !typed.trim()) throw new Refusal(words.badPoint);
    const [lookup] = await api.geocode([typed.trim()]);
    if (!lookup.point) throw new Refusal(words.notFound);
    setFound(lookup.doubt ?? lookup.found_as);
    onPlace(lookup.point);
  };

  return (
    <div class="point-field">
      <label class="field">
        {hasGeocoder ? words.addressOrPoint : words.point}
        <input
          type="text"
          value={typed}
          placeholder={point ? `${point.lat}, ${point.lon}` : undefined}
          onInput={(event) => setTyped(event.currentTarget.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            // In a dialog, Enter would also save it.
            event.preventDefault();
            run(find);
          }}
        />
      </label>
      <button type="button" aria-disabled={busy} onClick={() => busy || run(find)}>
        {words.place}
      </button>
      {found && <output class="hint">{found}</output>}
      <Failure error={error} />
    </div>
  );
}
