export interface Upload {
  name: string;
  body: Blob;
  /** Decides only which form is shown: the server makes up its own mind. */
  kind: 'json' | 'workbook' | 'csv';
}

/** Copies the file, as a browser refuses to read one again after it was saved anew. */
export async function readUpload(name: string, file: Blob): Promise<Upload> {
  const bytes = await file.arrayBuffer();
  return { name, body: new Blob([bytes]), kind: kindOf(name, bytes) };
}

function kindOf(name: string, bytes: ArrayBuffer): Upload['kind'] {
  const start = String.fromCharCode(...new Uint8Array(bytes.slice(0, 1024)));
  if (start.startsWith('PK\x03\x04')) return 'workbook';
  if (/\.json(\.gz)?$/i.test(name)) return 'json';
  // The first visible ASCII character comes after any byte-order mark, in UTF-16 too.
  return ['{', '['].includes(start.match(/[!-~]/)?.[0] ?? '{') ? 'json' : 'csv';
}
