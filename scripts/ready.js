// Lets `npm start`, `npm test` and `npm run solve` work on a fresh clone: installs what is missing and,
// with --build, builds what is out of date. It prints to standard error only, as solve's output is JSON.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

function npm(...args) {
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath, ...args], {
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status !== 0) process.exit(status ?? 1);
}

function isInstalled() {
  const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  // npm writes its hidden lock file last, so an install that was cut short is made again.
  return [...names, '.package-lock.json'].every((name) => existsSync(join('node_modules', name)));
}

function changeTimes(folder) {
  if (!existsSync(folder)) return [];
  const paths = readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  return [folder, ...paths].map((path) => statSync(path).mtimeMs);
}

function isBuilt() {
  const sourceTimes = ['src', 'solver', 'examples'].flatMap(changeTimes);
  const stamp = statSync('dist/.built', { throwIfNoEntry: false });
  return stamp !== undefined && sourceTimes.every((time) => time <= stamp.mtimeMs);
}

// The flags of the npm command that led here, such as --silent or --dry-run, are inherited unless overruled.
const INSTALL_FLAGS = ['--include=dev', '--global=false', '--dry-run=false', '--loglevel=warn'];
// No dependency needs its install script, and this package's own `prepare` would build a second time.
const QUICK_FLAGS = ['--ignore-scripts', '--no-audit', '--no-fund'];

if (!isInstalled()) npm('install', '--no-save', ...INSTALL_FLAGS, ...QUICK_FLAGS);
if (process.argv.includes('--build') && !isBuilt()) npm('run', 'build');
