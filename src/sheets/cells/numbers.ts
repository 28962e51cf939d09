// Numbers as text, with either decimal mark and with or without thousands set apart.

export type DecimalMark = 'point' | 'comma';

const FORMS = {
  point: /^[-+]?(?:\d+|[1-9]\d{0,2}(?:[, ']\d{3})+|(?=\.))(?:\.\d+)?(?:e[-+]?\d+)?$/i,
  comma: /^[-+]?(?:\d+|[1-9]\d{0,2}(?:[. ']\d{3})+|(?=,))(?:,\d+)?(?:e[-+]?\d+)?$/i,
};

/** What a text comes to under each decimal mark: `1,234` has two readings, `1,5` has one. */
export function readingsOf(text: string): Record<DecimalMark, number | undefined> {
  const plain = text.normalize('NFKC').replace('−', '-').replaceAll('’', "'");
  return {
    point: FORMS.point.test(plain) ? Number(plain.replace(/[, ']/g, '')) : undefined,
    comma: FORMS.comma.test(plain) ? Number(plain.replace(/[. ']/g, '').replace(',', '.')) : undefined,
  };
}

/** The mark that a text proves, as `52,5` and `1.234.567` do. */
export function decimalMarkOf(text: string): DecimalMark | undefined {
  const { point, comma } = readingsOf(text);
  if (point === undefined) return comma === undefined ? undefined : 'comma';
  return comma === undefined ? 'point' : undefined;
}
