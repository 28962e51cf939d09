// Finds the entries of a list by id. The ids 1 and "1" are the same, since tables and forms mix them up.
import type { Id } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import type { Findings } from '../findings.ts';
import { formatPath, type Path } from '../path.ts';

export class Directory {
  private readonly listName: string;
  private readonly findings: Findings;
  private readonly indexes = new Map<string, number>();

  constructor(listName: string, entries: { id: Id }[], findings: Findings) {
    this.listName = listName;
    this.findings = findings;
    entries.forEach(({ id }, index) => {
      const first = this.find(id);
      if (first === undefined) this.indexes.set(String(id), index);
      else findings.fault([listName, index, 'id'], TEXTS.faults.duplicateId(formatPath([listName, first])));
    });
  }

  find(id: Id): number | undefined {
    return this.indexes.get(String(id));
  }

  /** An id that names nothing is a fault at `path`. */
  require(id: Id, path: Path): number | undefined {
    const index = this.find(id);
    if (index === undefined) this.findings.fault(path, TEXTS.faults.unknownId(id, this.listName));
    return index;
  }
}
