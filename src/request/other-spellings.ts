// Keys that other planners' formats, or plain guessing, suggest for a rule that has another key here.
import { nearestKey } from './nearest-key.ts';
import type { Path } from './path.ts';

const LONGEST_COMPARED = 200;
const SIZE = 'weight|volume|kg|lit(?:re|er)|pallet';

/**
 * By list: a key of its entries' `extensions`, and a pattern for the other spellings. That is matched against the path
 * within the entry, in lower case and without indexes, `_`, `-` or spaces. The first that matches counts.
 */
const SPELLINGS = new Map<Path[number], Record<string, RegExp>>([
  [
    'locations',
    {
      parking_s: /park|sharedservice|setup/,
      load: new RegExp(`${SIZE}|^shipmentsize\\.(?!unit)|(?:^|\\.)(?:loads?|demands?|delivery|pickup)$`),
      opening_hours:
        /^timewindows\.(?:week)?days?$|^visits\.(?:hard)?timewindows?$|(?:open|opening|business)hours/,
    },
  ],
  [
    'employees',
    {
      reloads: /reload|refill|multitrip|perrun$/,
      capacity: new RegExp(`${SIZE}|^capacity\\.(?!unit)|capacities|maxload`),
      max_week_s: /week(?!day|end)/,
      nights_away: /^(?!extensions\.nightsaway\.).*(?:night|hotel)/,
    },
  ],
]);

/** What an unknown key, in the object at `path`, was most likely meant to be. */
export function keyMeantBy(key: string, known: readonly string[], path: Path): string | undefined {
  const [list, ...steps] = path;
  const typed = [...steps.filter((step) => typeof step === 'string'), key.slice(0, LONGEST_COMPARED)]
    .join('.')
    .toLowerCase()
    .replace(/[-_ ]/g, '');
  const [meant] = Object.entries(SPELLINGS.get(list) ?? {}).find(([, pattern]) => pattern.test(typed)) ?? [];
  return meant ? `${list}[].extensions.${meant}` : nearestKey(key, known);
}
