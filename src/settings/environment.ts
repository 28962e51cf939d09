export type Variables = Record<string, string | undefined>;

/** Reads variables, and gathers their faults so that all can be shown at once. A blank one is unset. */
export class Environment {
  readonly faults: string[] = [];
  readonly #variables: Variables;

  constructor(variables: Variables) {
    this.#variables = variables;
  }

  text(name: string): string | undefined {
    return this.#variables[name]?.trim() || undefined;
  }

  list(name: string): string[] {
    const items = this.text(name)?.split(',') ?? [];
    return items.map((item) => item.trim()).filter(Boolean);
  }

  number(name: string, fallback: number, least: number, most: number): number {
    const value = Number(this.text(name) ?? fallback);
    if (!(value >= least && value <= most)) this.#refuse(name, `a number from ${least} to ${most}`);
    return value;
  }

  integer(name: string, fallback: number, least: number, most: number): number {
    const value = Number(this.text(name) ?? fallback);
    if (!(Number.isInteger(value) && value >= least && value <= most)) {
      this.#refuse(name, `a whole number from ${least} to ${most}`);
    }
    return value;
  }

  choice<Choice extends string>(name: string, fallback: Choice, choices: readonly Choice[]): Choice {
    const text = this.text(name)?.toLowerCase() ?? fallback;
    const choice = choices.find((each) => each === text);
    if (!choice) this.#refuse(name, `one of ${choices.join(', ')}`);
    return choice ?? fallback;
  }

  /** For settings with a reader of their own, which throws its faults. */
  read<Value>(reader: (variables: Variables) => Value): Value | undefined {
    try {
      return reader(this.#variables);
    } catch (error) {
      this.faults.push(error instanceof Error ? error.message : String(error));
      return undefined;
    }
  }

  #refuse(name: string, expected: string): void {
    this.faults.push(`${name} must be ${expected}, not ${JSON.stringify(this.text(name))}.`);
  }
}
