/** Whether a text holds each word of the query, whatever their case and accents. */
export function searchFor(query: string): (text: string) => boolean {
  const terms = plain(query).split(/\s+/);
  return (text) => {
    const searched = plain(text);
    return terms.every((term) => searched.includes(term));
  };
}

function plain(text: string): string {
  return text
    .normalize('NFD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase();
}
