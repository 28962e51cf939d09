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

/** The keys of `extensions` that a dotted name may be another spelling of, in one list or in any. */
export function rulesSpeltAs(name: string, lists: Iterable<Path[number]> = SPELLINGS.keys()): string[] {
  const typed = name
    .slice(-LONGEST_COMPARED)
    .toLowerCase()
    .replace(/[-_ ]|\.\d+(?=\.)/g, '');
  return [...lists]
    .flatMap((list) => Object.entries(SPELLINGS.get(list) ?? {}))
    .flatMap(([key, pattern]) => (pattern.test(typed) ? key : []));
}

/** What an unknown key, in the object at `path`, was most likely meant to be. */
export function keyMeantBy(key: string, known: readonly string[], path: Path): string | undefined {
  const [list, ...steps] = path;
  const name = [...steps.filter((step) => typeof step === 'string'), key.slice(0, LONGEST_COMPARED)].join(
    '.',
  );
  const [meant] = rulesSpeltAs(name, [list]);
  return meant ? `${list}[].extensions.${meant}` : nearestKey(key, known);
}
