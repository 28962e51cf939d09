// The way back from a path in the request to the cell that it came from.

import { type Language, MESSAGES } from '../messages/index.ts';
import type { Warning as Remark } from '../request/index.ts';
import { columnLetters } from './grid.ts';
import type { Note, Place } from './notes.ts';
import { parentPath } from './row.ts';

/** Given the rest of a path, below the part that it stands for. */
export interface Origin {
  place(rest: string): Place;
}

const LONGEST_HEADING = 80;
/** Such as the other half of a duplicate, named inside a message. */
const QUOTED_PATH = /\b(?:locations|employees|zones|initial_routes)\[\d+\](?:\.\w+|\[\d+\])*/g;
/** Whom a message is about, as in `Employee "rep-1": `. */
const SUBJECT = /^\p{L}+ (?:".*?"|\d+): /u;

export class Origins {
  private readonly byPath = new Map<string, Origin>();

  add(path: string, origin: Origin | Place): void {
    this.byPath.set(path, 'place' in origin ? origin : { place: () => origin });
  }

  translate(remarks: Remark[], language: Language): Remark[] {
    const told = new Map<string, Remark>();
    for (const remark of remarks) {
      const message = remark.message.replace(QUOTED_PATH, (path) => {
        const place = this.placeOf(path);
        return place ? describePlace(place, language) : path;
      });
      const place = this.placeOf(remark.path);
      const located = place ? placeRemark(message, place, language) : { path: remark.path, message };
      // A row or a setting that the whole team shares is told of once.
      const key = located.path + (place?.row || place?.setting ? message.replace(SUBJECT, '') : message);
      if (!told.has(key)) told.set(key, located);
    }
    return [...told.values()];
  }

  placeOf(path: string): Place | undefined {
    for (let outer = path; outer; outer = parentPath(outer)) {
      const origin = this.byPath.get(outer);
      if (origin) return origin.place(path.slice(outer.length).replace(/^\./, ''));
    }
    return undefined;
  }
}

export const toRemark = ({ wording, place = {} }: Note, language: Language): Remark =>
  placeRemark(wording(language), place, language);

function placeRemark(message: string, place: Place, language: Language): Remark {
  const where = describePlace(place, language);
  return {
    path: addressOf(place),
    message: where ? `${where[0].toUpperCase()}${where.slice(1)}: ${message}` : message,
  };
}

/** As a spreadsheet's name box takes it: `locations!C7`, or `locations!7:7` for a row. */
export function addressOf({ sheet, row, column, setting }: Place): string {
  const cells = row && (column ? `${columnLetters(column)}${row}` : `${row}:${row}`);
  return setting ?? [sheet, cells].filter(Boolean).join('!');
}

function describePlace({ sheet, row, column, heading, setting }: Place, language: Language): string {
  const words = MESSAGES[language].sheets.places;
  if (setting) return `${words.setting} ${setting}`;
  const parts = [
    sheet && `${words.sheet} ${JSON.stringify(sheet)}`,
    row && `${words.row} ${row}`,
    column && `${words.column} ${columnLetters(column)}`,
  ];
  const name = heading ? ` (${heading.slice(0, LONGEST_HEADING).replace(/\s+/g, ' ')})` : '';
  return parts.filter(Boolean).join(', ') + name;
}
