// Collects the faults and warnings of one request, in the reader's language and in bounded numbers.

import { type Language, TEXTS, type Text } from '../messages/index.ts';
import { InputError, type Warning } from './input-error.ts';
import { formatPath, type Path, valueAt } from './path.ts';

const MOST_FAULTS = 100;
const MOST_WARNINGS = 1000;
const MOST_WARNINGS_PER_FIELD = 50;

const SUBJECTS = new Map<Path[number], (id: unknown) => Text>(Object.entries(TEXTS.summaries.subjects));

export class Findings {
  private readonly request: unknown;
  private readonly language: Language;
  private readonly faults: Warning[] = [];
  private readonly listed: Warning[] = [];
  private readonly countByField = new Map<string, number>();
  private unlisted = 0;

  constructor(request: unknown, language: Language) {
    this.request = request;
    this.language = language;
  }

  /** Reading goes on, so that one answer lists many faults. */
  fault(path: Path, text: Text): void {
    this.faults.push(this.describe(path, text));
    if (this.faults.length === MOST_FAULTS) throw this.error();
  }

  /** For a fault past which reading would be unsafe or meaningless. */
  refuse(path: Path, text: Text): never {
    this.faults.push(this.describe(path, text));
    throw this.error();
  }

  stopOnFaults(): void {
    if (this.faults.length > 0) throw this.error();
  }

  warn(path: Path, text: Text): void {
    if (this.hasRoomFor(path)) this.listed.push(this.describe(path, text));
    else this.unlisted++;
  }

  warnings(): Warning[] {
    if (this.unlisted === 0) return this.listed;
    return [...this.listed, this.describe([], TEXTS.summaries.moreWarnings(this.unlisted))];
  }

  private hasRoomFor(path: Path): boolean {
    if (this.listed.length === MOST_WARNINGS) return false;
    const field = path.filter((step) => typeof step === 'string').join('.');
    const count = (this.countByField.get(field) ?? 0) + 1;
    this.countByField.set(field, count);
    return count <= MOST_WARNINGS_PER_FIELD;
  }

  private describe(path: Path, text: Text): Warning {
    const subject = SUBJECTS.get(path[0]);
    const id = subject && valueAt(this.request, [path[0], path[1], 'id']);
    const named = subject && ['number', 'bigint', 'string'].includes(typeof id) && id !== '';
    const prefix = named ? `${subject(id)(this.language)}: ` : '';
    return { path: formatPath(path), message: prefix + text(this.language) };
  }

  private error(): InputError {
    const [{ path, message }] = this.faults;
    const summary = TEXTS.summaries.invalid(path ? `${path}: ${message}` : message, this.faults.length - 1);
    return new InputError('invalid', summary(this.language), this.faults);
  }
}
