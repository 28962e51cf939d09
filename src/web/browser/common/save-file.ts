const KEEP_MS = 60_000;

/** Downloads go through `fetch` and this, as a plain link could not carry the key in a header. */
export function saveFile(name: string, content: Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}

/** Shows the file in a new tab. A browser lets a tab open only during the click, so that comes first. */
export async function openFile(content: Promise<Blob>): Promise<void> {
  const tab = window.open();
  try {
    (tab ?? window).location.assign(URL.createObjectURL(await content));
  } catch (error) {
    tab?.close();
    throw error;
  }
}
