// Bundles the browser code into the given folder, or else into ./assets for a server that runs from source.
import { copyFile, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const ENTRIES = ['planner.html', 'planner.tsx', 'reference.html', 'reference.tsx', 'icon.svg'];
const BUNDLED_PACKAGES = ['leaflet', 'preact'];

const fromRoot = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const outdir = process.argv[2] ?? fromRoot('src/web/assets');

await build({
  entryPoints: ENTRIES.map((entry) => fromRoot(`src/web/browser/${entry}`)),
  outdir,
  bundle: true,
  minify: true,
  format: 'esm',
  target: ['chrome120', 'firefox125', 'safari17.4'],
  // Leaflet's style sheet names pictures for controls that the page does not use.
  loader: { '.html': 'copy', '.svg': 'copy', '.png': 'empty' },
  logLevel: 'warning',
});

await copyFile(fromRoot('examples/month.json'), join(outdir, 'example.json'));

const licences = BUNDLED_PACKAGES.map(
  async (name) => `${name}\n\n${await readFile(fromRoot(`node_modules/${name}/LICENSE`), 'utf8')}`,
);
await writeFile(join(outdir, 'licences.txt'), (await Promise.all(licences)).join('\n\n'));
