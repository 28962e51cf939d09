const KEEP_MS = 60_000;

/** Downloads go through `fetch` and this, as a plain link could not carry the key in a header. */
export function saveFile(name: string, content: Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}
