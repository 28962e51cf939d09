import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import YAML from 'yaml';
import { useCluster } from './support/cluster.ts';
import { projectFile, readProjectFile, startPrometheus } from './support/deployed.ts';
import { shortTask } from './support/tasks.ts';

const cluster = useCluster();
const dashboard = JSON.parse(await readProjectFile('grafana/dashboards/roundsman.json'));
const panels = dashboard.panels.filter(({ type }) => type !== 'row');

function expectPromtoolToPass(args, input) {
  const { status, stdout, stderr } = spawnSync('promtool', args, { input, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
}

test('the configuration is sound, and each alert passes its unit tests', async () => {
  expectPromtoolToPass(['check', 'config', projectFile('deploy/prometheus/prometheus.yml')]);
  expectPromtoolToPass(['test', 'rules', projectFile('deploy/prometheus/alerts.test.yml')]);
  const { groups } = YAML.parse(await readProjectFile('deploy/prometheus/alerts.yml'));
  const { tests } = YAML.parse(await readProjectFile('deploy/prometheus/alerts.test.yml'));
  const fired = tests.flatMap((each) => each.alert_rule_test).filter((each) => each.exp_alerts.length > 0);
  expect(new Set(fired.map(({ alertname }) => alertname))).toEqual(
    new Set(groups.flatMap(({ rules }) => rules).map(({ alert }) => alert)),
  );
});

test('each panel uses the provisioned data source', async () => {
  const { datasources } = YAML.parse(
    await readProjectFile('grafana/provisioning/datasources/prometheus.yaml'),
  );
  for (const { datasource } of panels) expect(datasources[0]).toMatchObject(datasource);
});

test('the metrics keep to the conventions, and each query that we ship gets data', async () => {
  const instances = await cluster.startMany(2);
  const ask = await startPrometheus(instances);
  const manifests = YAML.parseAllDocuments(await readProjectFile('deploy/kubernetes.yaml')).map((each) =>
    each.toJS(),
  );
  const queries = [
    ...panels.flatMap(({ targets }) => targets).map(({ expr }) => expr.replaceAll('$__rate_interval', '1m')),
    manifests.find(({ kind }) => kind === 'ScaledObject').spec.triggers[0].metadata.query,
  ];

  // A rate needs events between scrapes, so each look brings some.
  async function findEmptyQueries() {
    for (const { client } of instances) {
      await client.waitForResult(await client.submit(shortTask()));
      await client.call('/tasks/unknown/status');
    }
    const answers = await Promise.all(queries.map((query) => ask('query', { query })));
    return queries.filter(
      (_, index) => !answers[index].result.some(({ value }) => Number.isFinite(Number(value[1]))),
    );
  }
  await expect.poll(findEmptyQueries, { interval: 1000, timeout: 120_000 }).toEqual([]);

  const metrics = await (await fetch(`${instances[0].url}/metrics`)).text();
  expectPromtoolToPass(['check', 'metrics'], metrics);

  // A rule that names a metric which does not exist would never fire, and its unit test would not notice.
  const rules = (await ask('rules')).groups.flatMap((group) => group.rules);
  const alerted = rules.flatMap(({ query }) => query.match(/\b(roundsman|nodejs)_\w+/g) ?? []);
  expect(await ask('label/__name__/values')).toEqual(expect.arrayContaining(alerted));

  const manual = await readProjectFile('docs/operations.md');
  for (const [, name] of metrics.matchAll(/^# TYPE roundsman_(\w+)/gm))
    expect(manual).toContain(`\`${name}\``);
});
