// What the ideas in a heading mean together. The words for each idea are in ../words.
import { type Idea, lexiconOf } from '../words/index.ts';
import { LONGEST_PHRASE, type Term, wordsOf } from '../words/lexicon.ts';

/**
 * A meaning, the ideas that a heading must have for it, those that it may have too, and what to add to its
 * rank. `a|b` is either idea. A heading with any other known idea is about something else.
 */
type Rule = [meaning: string, needs: string, allows?: string, bonus?: number];

const RATE = 'visits|visit|frequency|count|days|x';
const RATES = 'visits frequency count days time';
const CLOCK = 'time hour schedule minute second allowed preferred';
const TOWN = 'name address place';

// A meaning holds only where the values fit it too, so one heading may have several.
const RULES: Rule[] = [
  ['id', 'customer|place id', 'place'],
  ['id', 'id'],
  ['id', 'customer', '', -6],
  ['id', 'serial', 'id', -8],
  ['title', 'customer|place name', 'place'],
  ['title', 'name'],
  ['title', 'customer', 'place', -1],
  ['title', 'legal', 'name', -2],
  ['title', 'place', '', -3],
  ['type', 'type', 'place'],
  ['active', 'status'],
  ['inactive', 'inactive'],

  ['lat', 'lat', 'point place address y', 5],
  ['lon', 'lon', 'point place address x', 5],
  ['lat', 'y', 'point place'],
  ['lon', 'x', 'point place'],
  ['point', 'lat lon', 'point place'],
  ['point', 'point|place', 'point place', 2],
  ['lon_lat', 'x y', 'point place'],
  ['address', 'address', 'place street'],
  ['address', 'place', '', -5],
  ['street', 'street', 'name address house'],
  ['street', 'street id', 'house', -6],
  ['street_type', 'street type|class'],
  ['house_number', 'house', 'id address'],
  ['house_number', 'street id', 'address'],
  ['postcode', 'postcode', 'id address'],
  ['town', 'town', TOWN],
  ['town', 'town postcode|region', `${TOWN} postcode region`, -6],
  ['region', 'region', TOWN],
  ['country', 'country', `${TOWN} id`],
  ['phone', 'phone', 'id contact place other'],
  ['phone', 'contact', '', -4],
  ['comments', 'comment', 'schedule employee place address route'],

  ['visits_per_week', `${RATE} per week`, RATES],
  ['visits_per_week', `${RATE} weekly`, RATES],
  ['visits_per_week', 'visits|count week', RATES],
  ['visits_per_month', `${RATE} per month`, RATES],
  ['visits_per_month', `${RATE} monthly`, RATES],
  ['visits_per_month', 'visits|count month', RATES],
  ['visits_per_year', `${RATE} yearly`, RATES],
  ['every_days', 'frequency|interval days|day', 'visits frequency interval x'],
  ['every_weeks', 'frequency|interval weeks', 'visits frequency interval x'],
  ['every_months', 'frequency|interval months', 'visits frequency interval x'],
  ['visit_count', 'visits', 'count id'],
  ['visit_count', 'visit count'],
  ['frequency', 'frequency|interval', 'frequency interval visits week month type id', 1],
  ['last_visit_date', 'last visit', 'date day'],
  ['last_visit_date', 'last date'],

  ['duration_minutes', 'minute', 'duration time'],
  ['duration_seconds', 'second', 'duration time'],
  ['duration_hours', 'hour', 'duration time', -1],
  ['duration', 'duration', 'time'],
  ['duration', 'time', 'allowed', -2],

  ['opening_hours', 'schedule', `${CLOCK} day days`, 1],
  ['opening_hours', 'hour|time', `${CLOCK} day days`],
  ['opening_hours', 'opens|from closes|until', CLOCK],
  ['opens', 'opens|from', `${CLOCK} from`],
  ['closes', 'closes|until', `${CLOCK} until`],
  ['closed_hours', 'pause', 'pause closed time hour schedule'],
  ['visit_days', 'day|days', 'week schedule route'],
  ['open_days', 'allowed day|days', 'week'],
  ['closed_days', 'closed', 'day days week weekly'],
  ['visit_weeks', 'week|weeks', 'id interval schedule route'],
  ['preferred_days', 'preferred day|days', 'week'],

  ['employees', 'employee name', 'route id'],
  ['employees', 'employee', 'route preferred'],
  ['employees', 'employee id', 'route', -6],
  ['class', 'class|priority', 'class priority id'],
];

/** These go with anything. */
const NEUTRAL = ['customer', 'visit', 'per', 'filler'];
const VAGUE = [...NEUTRAL, 'schedule', 'type', 'route'];
const MOST_UNKNOWN_WORDS = 2;
/** The rank of a rule with one idea, and what each further idea adds and each unknown word takes. */
const RANK = { plain: 15, idea: 5, unknownWord: 4 };

/** A heading of this rank has no unknown word to cast doubt on it. */
export const SURE_RANK = 12;

const PARSED = RULES.map(([meaning, needs, allows = '', bonus = 0]) => {
  const wanted = needs.split(' ').map((either) => either.split('|'));
  const rank = RANK.plain + RANK.idea * (wanted.length - 1) + bonus;
  return { meaning, wanted, rank, fitting: new Set([...wanted.flat(), ...allows.split(' '), ...NEUTRAL]) };
});

const headings = lexiconOf('headings');

function termsIn(heading: string): Term<Idea<'headings'>>[] {
  const spaced = heading
    .slice(0, LONGEST_PHRASE)
    .replace(/(\p{Ll})(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1$3 $2$4')
    .replace(/\bn[°º]|[#№]/gi, ' no ')
    .replace(/\/(?=\s*\p{L}{2})/gu, ' per ');
  const words = wordsOf(spaced).filter((word) => !/^\d/.test(word));
  return headings.terms(words).flatMap((term) => (term.ideas.length > 0 ? term : headings.guess(term)));
}

/** The ideas of each word. An unknown word has none. */
export const ideasIn = (heading: string): Idea<'headings'>[][] => termsIn(heading).map(({ ideas }) => ideas);

/** Whether a word of the text is known, and not only guessed, to have one of the ideas. */
export const isAbout = (text: string, ...wanted: Idea<'headings'>[]): boolean =>
  termsIn(text).some(({ ideas, isGuess }) => !isGuess && ideas.some((idea) => wanted.includes(idea)));

/** Such a word may make the heading one about something else: `Shelf length`, `Loyalty status`. */
export const hasUnknownWord = (heading: string): boolean =>
  termsIn(heading).some(({ ideas, isGuess }) => isGuess || ideas.length === 0);

/** Whether a heading says nothing of what its column holds. */
export const isSilent = (heading: string): boolean =>
  ideasIn(heading).every((ideas) => ideas.length === 0 || ideas.some((idea) => VAGUE.includes(idea)));

/** The best first. */
export function meaningsOfHeading(heading: string): { meaning: string; rank: number }[] {
  const terms = termsIn(heading);
  const placeOf = (idea: 'lat' | 'lon') => terms.findIndex(({ ideas }) => ideas.includes(idea));
  const isLonFirst = placeOf('lon') < placeOf('lat');
  return PARSED.flatMap(({ meaning, wanted, fitting, rank }) => {
    const [known, strange] = [true, false].map((fits) =>
      terms.filter(({ ideas }) => ideas.some((idea) => fitting.has(idea)) === fits),
    );
    // A guess at a word, or a single letter, may speak for a meaning, but is too weak to speak against one.
    const isMeant =
      strange.length <= MOST_UNKNOWN_WORDS &&
      strange.every(({ text, ideas, isGuess }) => isGuess || text.length === 1 || ideas.length === 0) &&
      known.length >= wanted.length &&
      wanted.every((either) => known.some(({ ideas }) => ideas.some((idea) => either.includes(idea))));
    if (!isMeant) return [];
    // An unknown word or a year may be the span of time that the visits are counted in, so that is asked.
    const sure =
      meaning === 'visit_count' && (strange.length > 0 || /\d{4}/.test(heading)) ? 'frequency' : meaning;
    return {
      meaning: meaning === 'point' && isLonFirst ? 'lon_lat' : sure,
      rank: rank - RANK.unknownWord * strange.length,
    };
  }).sort((a, b) => b.rank - a.rank);
}
