// Compiles src and solver once for a whole run. Otherwise every thread and process would compile them again, and
// Vitest's own transform, which turns each imported name into a getter, would slow the search several times.
import { cp, mkdir, readdir, readFile, rm } from 'node:fs/promises';
import { basename, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build, type Plugin } from 'esbuild';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const FOLDERS = ['src', 'solver'];
const OPTIONS = { format: 'esm', platform: 'node', bundle: true, logLevel: 'error' } as const;

/** Each run has a folder of its own, so that two can go on at once. Its processes inherit the variable. */
process.env.COMPILED_FOLDER ??= join(ROOT, 'node_modules', '.cache', `roundsman-${process.pid}`);
const COMPILED = process.env.COMPILED_FOLDER;

/** Where a file of the project, given from its root, lies once compiled. */
export const compiled = (path: string) => join(COMPILED, path.replace(/\.ts$/, '.js'));

const isServerCode = (path: string) =>
  FOLDERS.includes(path.split(sep)[0]) && !path.startsWith(join('src', 'web', 'browser'));

/** For Vite: a test that imports a source file gets the compiled one, which Node loads by itself. */
export const importCompiled = {
  name: 'import-compiled',
  enforce: 'pre',
  resolveId(source: string, importer?: string) {
    if (!importer || !source.startsWith('.') || !source.endsWith('.ts')) return undefined;
    const path = relative(ROOT, resolve(importer, '..', source));
    return isServerCode(path) ? compiled(path) : undefined;
  },
} as const;

const fileByFile: Plugin = {
  name: 'file-by-file',
  setup: (compiler) =>
    compiler.onResolve({ filter: /./ }, ({ kind, path }) =>
      kind === 'entry-point' ? undefined : { path: path.replace(/^(\..*)\.ts$/, '$1.js'), external: true },
    ),
};

/** Takes in our own files and TypeBox's hundreds. Each of ours still finds its neighbours by `import.meta.url`. */
const oneFile: Plugin = {
  name: 'one-file',
  setup(compiler) {
    compiler.onResolve({ filter: /^[@a-z]/ }, ({ kind, path }) =>
      kind === 'entry-point' || path.startsWith('typebox') ? undefined : { external: true },
    );
    compiler.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const url = JSON.stringify(pathToFileURL(compiled(relative(ROOT, path))));
      return { contents: (await readFile(path, 'utf8')).replaceAll('import.meta.url', url), loader: 'ts' };
    });
  },
};

async function listFiles(folder: string) {
  const entries = await readdir(join(ROOT, folder), { recursive: true, withFileTypes: true });
  return entries
    .filter((entry) => entry.isFile())
    .map((entry) => relative(ROOT, join(entry.parentPath, entry.name)));
}

/** Threads and commands start by the hundred, and loading their files one by one is most of what they cost. */
const startsOften = (path: string) => ['worker.ts', 'main.ts'].includes(basename(path));

/** Vitest's global set-up. Gives its tear-down. */
export default async function compile() {
  const files = (await Promise.all(FOLDERS.map(listFiles))).flat().filter(isServerCode);
  const modules = files.filter((path) => path.endsWith('.ts') && !path.endsWith('.d.ts'));
  const others = ['package.json', 'examples', ...files.filter((path) => !path.endsWith('.ts'))];
  const emit = (entryPoints: string[], plugin: Plugin) =>
    build({
      ...OPTIONS,
      entryPoints,
      plugins: [plugin],
      absWorkingDir: ROOT,
      outbase: ROOT,
      outdir: COMPILED,
      sourcemap: true,
      sourcesContent: false,
    });

  await mkdir(COMPILED, { recursive: true });
  await Promise.all([
    emit(modules.filter(startsOften), oneFile),
    emit(
      modules.filter((path) => !startsOften(path)),
      fileByFile,
    ),
    ...others.map((path) => cp(join(ROOT, path), join(COMPILED, path), { recursive: true })),
  ]);
  return () => rm(COMPILED, { recursive: true, force: true });
}
