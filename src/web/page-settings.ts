export interface MapTiles {
  /** With `{z}`, `{x}` and `{y}`, and perhaps `{s}` for the subdomains a, b and c. */
  url: string;
  /** Plain text. */
  credit: string;
}

/** What the server tells the page. Anyone who can open the page can read it. */
export interface PageSettings {
  tiles?: MapTiles;
  needsKey: boolean;
}
