import { useState } from 'preact/hooks';
import { number } from './format.ts';

/** The start of a long list, and a button that shows more of it. */
export function useShowMore<Item>(items: readonly Item[], step = 100) {
  const [limit, setLimit] = useState(step);
  const more = items.length > limit && (
    <button type="button" class="link more" onClick={() => setLimit(limit * 2)}>
      Show more ({number(items.length - limit)} left)
    </button>
  );
  return { shown: items.slice(0, limit), more };
}
