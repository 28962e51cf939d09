// Excel refuses a whole workbook over one tab's name.

const LONGEST = 31;
const FORBIDDEN = /[\\/?*:[\]'\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** The names, each made short, plain and unlike the others. */
export function tabNames(wanted: string[]): string[] {
  const taken = new Set<string>();
  return wanted.map((name, index) => {
    // The flag u makes a half of a pair of surrogates, which the cut may leave, a forbidden character.
    const endingIn = (ending: string) =>
      name.slice(0, LONGEST - ending.length).replace(FORBIDDEN, '_') + ending;
    let chosen = endingIn('');
    for (let number = index + 1; taken.has(chosen.toLowerCase()); number++) chosen = endingIn(` (${number})`);
    taken.add(chosen.toLowerCase());
    return chosen;
  });
}
