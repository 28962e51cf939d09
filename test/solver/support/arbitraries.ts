// The parts that random requests are made of.
import fc from 'fast-check';

export const oneOf = fc.constantFrom;
export const between = (min, max) => fc.integer({ min, max });
export const some = (...values) => fc.subarray(values, { minLength: 1 });

/** Fields that are set together. A value that is not an arbitrary stands for itself. */
export const rule = (fields) =>
  fc.record(
    Object.fromEntries(
      Object.entries(fields).map(([name, value]) => [
        name,
        value instanceof fc.Arbitrary ? value : fc.constant(value),
      ]),
    ),
    { noNullPrototype: true },
  );

/** The base fields, with each rule about one time in `rarity`. */
export function mix(base, rules, rarity) {
  const sometimes = (fields) =>
    fc.oneof(
      { arbitrary: fc.constant({}), weight: rarity - 1 },
      { arbitrary: fields instanceof fc.Arbitrary ? fields : rule(fields), weight: 1 },
    );
  const merge = (all, part) => ({
    ...all,
    ...part,
    ...(part.penalty && { penalty: { ...all.penalty, ...part.penalty } }),
    ...(part.extensions && { extensions: { ...all.extensions, ...part.extensions } }),
  });
  return fc.tuple(rule(base), ...rules.map(sometimes)).map((parts) => parts.reduce(merge));
}

export const price = oneOf(0, 7, 150, 4000);
