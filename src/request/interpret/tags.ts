// Matches employees' tag patterns against the locations' tags, in time linear in each tag.
import { RE2JS, RE2JSException } from 're2js';
import type { Location } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import type { Findings } from '../findings.ts';
import { LIMITS } from '../limits.ts';
import type { Path } from '../path.ts';

const PATTERN_SYNTAX = /[\\^$.|?*+()[\]{}]/;

export class TagMatcher {
  private readonly findings: Findings;
  private readonly tags: Set<string>;
  private readonly tagCharacters: number;
  private readonly byPattern = new Map<string, string[]>();
  private readonly byList = new Map<string, Set<string>>();
  private instructions = 0;

  constructor(locations: Location[], findings: Findings) {
    this.findings = findings;
    this.tags = new Set(
      locations.flatMap((location) => [
        ...location.requiredTags,
        ...location.optionalTags.map(({ tag }) => tag),
      ]),
    );
    this.tagCharacters = [...this.tags].reduce((sum, tag) => sum + tag.length, 0);
  }

  /** The locations' tags that any of the patterns matches. */
  match(patterns: string[] = [], path: Path): Set<string> {
    const key = JSON.stringify(patterns);
    const matched =
      this.byList.get(key) ??
      new Set(patterns.flatMap((pattern, index) => this.matchOne(pattern, [...path, index])));
    this.byList.set(key, matched);
    return matched;
  }

  private matchOne(pattern: string, path: Path): string[] {
    if (!PATTERN_SYNTAX.test(pattern)) return this.tags.has(pattern) ? [pattern] : [];
    const matched = this.byPattern.get(pattern) ?? this.search(pattern, path);
    this.byPattern.set(pattern, matched);
    return matched;
  }

  /** Equal text always matches, so a tag such as `C++` needs no escaping. */
  private search(pattern: string, path: Path): string[] {
    const program = compile(pattern);
    if (!program && !this.tags.has(pattern)) this.findings.warn(path, TEXTS.warnings.notAPattern(pattern));
    // A pattern that does not compile has still taken time to parse.
    this.instructions += program?.programSize() ?? pattern.length;
    if (this.instructions > LIMITS.patternSize)
      this.findings.refuse(path, TEXTS.faults.patternsTooLarge(LIMITS.patternSize));
    if (this.instructions * this.tagCharacters > LIMITS.patternWork)
      this.findings.refuse(path, TEXTS.faults.patternsTooSlow(LIMITS.patternWork));
    return [...this.tags].filter((tag) => tag === pattern || program?.testExact(tag));
  }
}

function compile(pattern: string): RE2JS | undefined {
  try {
    return RE2JS.compile(pattern);
  } catch (error) {
    if (error instanceof RE2JSException) return undefined;
    throw error;
  }
}
