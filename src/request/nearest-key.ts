// The known name that an unknown one was most likely meant to be.

const LONGEST_COMPARED = 64;

export function nearestKey(key: string, known: readonly string[]): string | undefined {
  const typed = key.slice(0, LONGEST_COMPARED).toLowerCase();
  let nearest: string | undefined;
  let least = Infinity;
  for (const candidate of known) {
    // Relative to length, or every far-off key would be nearest to the shortest one.
    const distance = editDistance(typed, candidate) / Math.max(typed.length, candidate.length);
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest;
}

function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 0; row < from.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < to.length; column++) {
      const replaced = above[column] + (from[row] === to[column] ? 0 : 1);
      current.push(Math.min(replaced, above[column + 1] + 1, current[column] + 1));
    }
    above = current;
  }
  return above[to.length];
}
