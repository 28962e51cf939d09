import { useEffect, useRef, useState } from 'preact/hooks';
import type { PageSettings } from '../../../../http/page/settings.ts';
import type { Point } from '../../api/types.ts';
import { say } from '../../common/language.ts';
import { Failure } from '../../common/notes.tsx';
import { searchFor } from '../../common/search.ts';
import { useShowMore } from '../../common/show-more.tsx';
import { PointField } from './point-field.tsx';
import { SpotMap } from './spot-map.tsx';
import type { Lookups } from './use-lookups.ts';
import type { Spot, Spots } from './use-spots.ts';

const words = say.draft.customers;

/** The file's locations in a list and on the map, where their points can be put right. */
export function Customers({ spots, lookups, move, site }: Spots & { site: PageSettings }) {
  const [query, setQuery] = useState('');
  const [chosenId, choose] = useState<string>();
  const chosen = spots.find(({ id }) => id === chosenId);
  const matches = searchFor(query);
  const listed = spots
    .filter(({ id, name, location }) => matches(`${id} ${name} ${location.address ?? ''}`))
    .sort((a, b) => urgencyOf(b) - urgencyOf(a));
  const { shown, more } = useShowMore(listed, 50);

  return (
    <fieldset>
      <legend>{words.title}</legend>
      <LookupProgress {...lookups} />
      <div class="customers">
        <div class="card">
          <input
            type="search"
            aria-label={words.search}
            placeholder={words.search}
            onInput={(event) => setQuery(event.currentTarget.value)}
          />
          <div class="scroller">
            <ul aria-label={words.title}>
              {(chosen && !shown.includes(chosen) ? [chosen, ...shown] : shown).map((spot) => (
                <Entry
                  key={spot.id}
                  spot={spot}
                  isChosen={spot === chosen}
                  hasGeocoder={site.hasGeocoder}
                  onToggle={() => choose(spot === chosen ? undefined : spot.id)}
                  onPlace={(point) => move(spot, point)}
                />
              ))}
            </ul>
            {more}
          </div>
        </div>
        <SpotMap
          spots={spots}
          tiles={site.tiles}
          held={chosen?.point}
          onPlace={chosen && ((point) => move(chosen, point))}
          onChoose={({ id }) => choose(id)}
        />
      </div>
    </fieldset>
  );
}

/** A move does not change it, so that the entry stays under the planner's hand. */
const urgencyOf = ({ doubt, isLost }: Spot) => (doubt ? 1 + Number(isLost) : 0);

/** What to know of the points before going on. */
export function PointCounts({ spots }: { spots: Spot[] }) {
  const doubtful = spots.filter(({ doubt, isMoved }) => doubt && !isMoved).length;
  const moved = spots.filter(({ isMoved }) => isMoved).length;
  return (
    <p class="buttons">
      {doubtful > 0 && <span class="badge warning">{words.toCheck(doubtful)}</span>}
      {moved > 0 && <span class="badge moved">{words.movedCount(moved)}</span>}
    </p>
  );
}

interface EntryProps {
  spot: Spot;
  isChosen: boolean;
  hasGeocoder: boolean;
  onToggle(): void;
  onPlace(point?: Point): void;
}

function Entry({ spot, isChosen, hasGeocoder, onToggle, onPlace }: EntryProps) {
  const { name, location, point, doubt, isMoved } = spot;
  const item = useRef<HTMLLIElement>(null);
  useEffect(() => {
    // Only the list scrolls: the page must stay still under a hand that is on the map.
    const list = item.current?.closest('.scroller');
    if (!isChosen || !item.current || !list) return;
    const { offsetTop: top, offsetHeight: height } = item.current;
    list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + height - list.clientHeight));
  }, [isChosen]);

  return (
    <li ref={item} data-chosen={isChosen}>
      <button type="button" aria-expanded={isChosen} onClick={onToggle}>
        <b>{name}</b>
        {isMoved && <span class="badge moved">{words.moved}</span>}
        {doubt && !isMoved && <span class="badge warning">{point ? words.check : words.unplaced}</span>}
        {location.address && <span class="hint">{location.address}</span>}
      </button>
      {doubt && !isMoved && <p class="doubt">{doubt}</p>}
      {isChosen && (
        <>
          <p class="hint">{point ? words.howToMove : words.howToPlace}</p>
          <PointField point={point} hasGeocoder={hasGeocoder} onPlace={onPlace} />
          {isMoved && (
            <button type="button" class="link" onClick={() => onPlace(undefined)}>
              {words.putBack}
            </button>
          )}
        </>
      )}
    </li>
  );
}

function LookupProgress({ wanted, left, error, retry }: Lookups) {
  if (left === 0) return null;
  if (error) {
    return (
      <div class="lookups">
        <Failure error={error} />
        <button type="button" onClick={retry}>
          {words.retry}
        </button>
      </div>
    );
  }
  return (
    <label class="lookups hint">
      {words.lookingUp(say.common.partOf(wanted - left, wanted))}
      <progress value={wanted - left} max={wanted} />
    </label>
  );
}
