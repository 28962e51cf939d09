import { useState } from 'preact/hooks';
import { number } from './format.ts';
import { say } from './language.ts';

/** The start of a long list, and a button that shows more of it. */
export function useShowMore<Item>(items: readonly Item[], step = 100) {
  const [limit, setLimit] = useState(step);
  const more = items.length > limit && (
    <button type="button" class="link more" onClick={() => setLimit(limit * 2)}>
      {say.common.showMore(number(items.length - limit))}
    </button>
  );
  return { shown: items.slice(0, limit), more };
}
