const numbers = new Intl.NumberFormat('ru-RU');
const plurals = new Intl.PluralRules('ru-RU');

/** Takes the forms that follow 1, 2 and 5. A fraction takes that of 2. */
export function counted(count: number, one: string, few: string, many: string): string {
  const form = plurals.select(count);
  return `${numbers.format(count)} ${form === 'one' ? one : form === 'many' ? many : few}`;
}
