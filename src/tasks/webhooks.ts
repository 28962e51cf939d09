import { createHmac } from 'node:crypto';
import { isAllowedWebhook } from '../planning/webhook-hosts.ts';
import type { Context } from './context.ts';
import { logSetback, repeat } from './repeat.ts';
import { describeStatus } from './status.ts';
import type { Notice } from './store.ts';

const POLL_MS = 500;
const MAX_AT_ONCE = 32;
const PATIENCE_MS = 10_000;
/** Past the patience, so that a notice is claimed again only if its instance has died. */
const HOLD_MS = PATIENCE_MS + 5000;
/** The waits double from a second up to an hour, so these span most of a day. */
const MAX_ATTEMPTS = 32;
const retryDelayMs = (attempt: number) => Math.min(1000 * 2 ** (attempt - 1), 3_600_000);

/** Sends the notices that are due, at least once each, until the instance drains. */
export async function deliverWebhooks(context: Context): Promise<void> {
  const { store, settings, log, draining } = context;
  if (settings.webhookHosts.length === 0) return;
  if (!settings.webhookSecret && settings.apiKeys.length === 0) {
    log.warn('Anyone can forge the signature of a webhook for a task without a key. Set WEBHOOK_SECRET.');
  }
  const sending = new Set<Promise<void>>();
  await repeat(POLL_MS, draining, log, async () => {
    for (const notice of await store.claimNotices(MAX_AT_ONCE - sending.size, HOLD_MS)) {
      const delivery = deliver(context, notice)
        .catch((error) => logSetback(log, error))
        .finally(() => sending.delete(delivery));
      sending.add(delivery);
    }
  });
  await Promise.all(sending);
}

async function deliver(context: Context, notice: Notice): Promise<void> {
  const { task, attempt } = notice;
  const fault = await post(context, notice).catch((error: Error) => String(error.cause ?? error));
  const failure = attempt < MAX_ATTEMPTS ? 'retried' : 'abandoned';
  const outcome = fault ? failure : 'delivered';
  await context.store.settleNotice(task.id, outcome === 'retried' ? retryDelayMs(attempt) : undefined);
  context.metrics.webhooks.inc({ outcome });
  // The address is not logged: it may hold a token.
  context.log.log(fault ? 'warn' : 'info', 'Webhook sent', { task_id: task.id, attempt, outcome, fault });
}

/** Gives what was wrong, if anything. */
async function post({ settings, draining }: Context, { task }: Notice): Promise<string | undefined> {
  const { webhookUrl = '' } = task;
  if (!isAllowedWebhook(webhookUrl, settings.webhookHosts)) return 'The host is no longer in WEBHOOK_HOSTS';

  const body = JSON.stringify(describeStatus(task, task.facts.language));
  const timestamp = String(Math.floor(Date.now() / 1000));
  const signature = createHmac('sha256', settings.webhookSecret ?? task.owner).update(`${timestamp}.${body}`);
  const giveUp = new AbortController();
  const abort = () => giveUp.abort(new Error('No answer came in time'));
  const timer = setTimeout(abort, PATIENCE_MS);
  draining.addEventListener('abort', abort);
  try {
    draining.throwIfAborted();
    const response = await fetch(webhookUrl, {
      method: 'POST',
      body,
      headers: {
        'Content-Type': 'application/json',
        'Roundsman-Timestamp': timestamp,
        'Roundsman-Signature': `sha256=${signature.digest('hex')}`,
      },
      redirect: 'manual',
      signal: giveUp.signal,
    });
    await response.body?.cancel();
    return response.ok ? undefined : `The receiver answered ${response.status}`;
  } finally {
    clearTimeout(timer);
    draining.removeEventListener('abort', abort);
  }
}
