// nginx and Prometheus on the configuration in deploy/. Only addresses and paths are changed.
import { cp, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import YAML from 'yaml';
import { scratchFolder } from '../../../support/folder.ts';
import { Client } from './client.ts';
import { Daemon, freePort } from './daemon.ts';
import { KEYS } from './instance.ts';

export const projectFile = (path) => fileURLToPath(new URL(`../../../../${path}`, import.meta.url));
export const readProjectFile = (path) => readFile(projectFile(path), 'utf8');

const addressesOf = (instances) => instances.map(({ port }) => `127.0.0.1:${port}`);

function replaceOnce(text, pattern, replacement) {
  if (!pattern.test(text)) throw new Error(`The configuration no longer has ${pattern}`);
  return text.replace(pattern, replacement);
}

export async function startNginx(instances) {
  const [folder, port] = [await scratchFolder(), await freePort()];
  const accessLog = join(folder, 'access.log');
  const servers = addressesOf(instances).map((address) => `server ${address} $1;`);
  let site = await readProjectFile('deploy/nginx.conf');
  site = replaceOnce(site, /resolver .*;/, '');
  site = replaceOnce(site, /server roundsman:8080 resolve (.*);/, servers.join('\n'));
  site = replaceOnce(site, /listen 8080/, `listen 127.0.0.1:${port}`);
  site = replaceOnce(site, /\/dev\/stdout/, accessLog);
  const buffers = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (use) => `${use}_temp_path ${use};`,
  );
  const main = 'daemon off; master_process off; pid nginx.pid; error_log stderr; events {}';
  await writeFile(
    join(folder, 'nginx.conf'),
    `${main}\nhttp {\naccess_log off; ${buffers.join(' ')}\n${site}}`,
  );

  const url = `http://127.0.0.1:${port}`;
  const nginx = new Daemon('/usr/sbin/nginx', ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], {});
  onTestFinished(() => nginx.kill());
  await nginx.ready(() => fetch(`${url}/healthz`));
  return {
    url,
    client: new Client(url, KEYS.north),
    readLogs: async () => [await readFile(accessLog, 'utf8'), ...nginx.output].join('\n'),
  };
}

export async function startPrometheus(instances) {
  const [folder, port] = [await scratchFolder(), await freePort()];
  await cp(projectFile('deploy/prometheus'), folder, { recursive: true });
  const file = join(folder, 'prometheus.yml');
  const configuration = YAML.parse(await readFile(file, 'utf8'));
  configuration.scrape_configs = configuration.scrape_configs.map(({ dns_sd_configs, ...job }) => ({
    ...job,
    static_configs: [{ targets: addressesOf(instances) }],
  }));
  await writeFile(file, YAML.stringify(configuration));

  const url = `http://127.0.0.1:${port}`;
  const prometheus = new Daemon(
    'prometheus',
    [
      `--config.file=${file}`,
      `--storage.tsdb.path=${join(folder, 'data')}`,
      `--web.listen-address=127.0.0.1:${port}`,
    ],
    {},
  );
  onTestFinished(() => prometheus.kill());
  await prometheus.ready(async () => (await fetch(`${url}/-/ready`)).ok);

  return async function ask(path, parameters = {}) {
    const { data, error } = await (
      await fetch(`${url}/api/v1/${path}?${new URLSearchParams(parameters)}`)
    ).json();
    if (error) throw new Error(`${error}: ${JSON.stringify(parameters)}`);
    return data;
  };
}
