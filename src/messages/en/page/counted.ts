const numbers = new Intl.NumberFormat('en-GB');

/** `counted(2, 'visit')` is `2 visits`. */
export const counted = (count: number, one: string, other = `${one}s`): string =>
  `${numbers.format(count)} ${count === 1 ? one : other}`;
