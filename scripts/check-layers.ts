// Lists the imports under the working folder that break the order in layers.ts, and fails if there are any.
import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { DOORS, LAYERS } from './layers.ts';

/** Static, dynamic and type imports, and re-exports. The formatter sees to the single quotes. */
const RELATIVE_IMPORT = /\b(?:from|import)\s*\(?\s*'(\.\.?\/[^']+)'/g;

const parts = LAYERS.flatMap((paths, row) => paths.map((path) => ({ path, row }))).sort(
  (a, b) => b.path.length - a.path.length,
);

const isWithin = (file: string, path: string) => file === path || file.startsWith(`${path}/`);
const partOf = (file: string) => parts.find(({ path }) => isWithin(file, path));

function judgeImport(file: string, target: string): string | undefined {
  const [from, to] = [partOf(file), partOf(target)];
  if (!to) return 'which is in no layer';
  if (from && from !== to && to.row <= from.row) return `but ${to.path} is not below ${from.path}`;
  for (const [folder, doors] of Object.entries(DOORS)) {
    const enters = isWithin(target, folder) && !isWithin(file, folder);
    if (enters && !doors.includes(target)) return `but the doors of ${folder} are ${doors.join(', ')}`;
  }
  return undefined;
}

function findFaults(file: string): string[] {
  if (!partOf(file)) return [`${file} is in no layer`];
  const source = readFileSync(file, 'utf8');
  return [...source.matchAll(RELATIVE_IMPORT)].flatMap(({ 1: specifier, index }) => {
    const target = posix.join(posix.dirname(file), specifier);
    const fault = judgeImport(file, target);
    return fault ? `${file}:${source.slice(0, index).split('\n').length} imports ${target}, ${fault}` : [];
  });
}

const sourcesIn = (root: string) =>
  readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => posix.join(root, ...name.split(sep)));

const roots = new Set(parts.map(({ path }) => path.split('/')[0]));
const faults = [...roots].flatMap(sourcesIn).flatMap(findFaults);
if (faults.length > 0) {
  console.error([...faults, 'The order of the layers is in scripts/layers.ts.'].join('\n'));
  process.exitCode = 1;
}
