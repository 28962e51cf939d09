// Faults and warnings, and the place in the file that each is about.

import type { Text } from '../messages/index.ts';
import type { InputErrorKind } from '../request/index.ts';

/** As exact as is known: a cell, a row, a sheet, or the setting that stood in for one. */
export interface Place {
  sheet?: string;
  row?: number;
  column?: number;
  /** The column's name. */
  heading?: string;
  setting?: string;
}

export interface Note {
  wording: Text;
  place?: Place;
}

/** More of either kind than anyone reads in one go. */
const MOST_NOTES = 100;

/** Becomes an `InputError` in the reader's language. */
export class SheetError extends Error {
  readonly kind: InputErrorKind;
  readonly notes: Note[];

  constructor(kind: InputErrorKind, cause: Text | Note[]) {
    const notes = Array.isArray(cause) ? cause : [{ wording: cause }];
    super(notes[0].wording('en'));
    this.kind = kind;
    this.notes = notes;
  }
}

export class Findings {
  readonly warnings: Note[] = [];
  private readonly faults: Note[] = [];

  get hasRoomForWarnings(): boolean {
    return this.warnings.length < MOST_NOTES;
  }

  warn(wording: Text, place?: Place): void {
    if (this.hasRoomForWarnings) this.warnings.push({ wording, place });
  }

  fault(wording: Text, place?: Place): void {
    if (this.faults.push({ wording, place }) >= MOST_NOTES) this.throwIfFaulty();
  }

  throwIfFaulty(): void {
    if (this.faults.length > 0) throw new SheetError('invalid', this.faults);
  }
}
