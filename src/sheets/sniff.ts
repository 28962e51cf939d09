// Tells a file's format by its bytes, since clients send any content type or none.

export type UploadFormat = 'json' | 'xlsx' | 'csv';

const SAMPLE_BYTES = 4096;
/** A zip archive, or the container of an old or encrypted workbook. */
const WORKBOOK_SIGNATURES = ['504b0304', 'd0cf11e0'];

export function sniffFormat(bytes: Uint8Array, contentType = ''): UploadFormat {
  const sample = Buffer.from(bytes.subarray(0, SAMPLE_BYTES));
  if (WORKBOOK_SIGNATURES.includes(sample.toString('hex', 0, 4))) return 'xlsx';
  // The marks that matter are ASCII in every encoding, once UTF-16's zeros and any byte-order mark are gone.
  const text = sample.toString('latin1').replace(/[\0\x80-\xff]/g, '');
  // Also JSON that is spoilt by what stands before it, so that the fault is told as JSON's.
  if (/^\s*(?:\{|\[\s*(?:[[\]{"\d]|$))/.test(text) || /^\{/m.test(text)) return 'json';
  if (/csv|tab-separated/i.test(contentType)) return 'csv';
  const isOneLine = !/[\r\n]/.test(text);
  return /[,;\t|]/.test(text) && !(isOneLine && /json/i.test(contentType)) ? 'csv' : 'json';
}
