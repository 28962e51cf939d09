// Remarks on how a task is run.

export const planning = {
  unlistedWebhook:
    'This server sends webhooks only to the hosts that its operator lists in WEBHOOK_HOSTS, and takes no password in the address.',
  idleWebhook: 'Only the server sends webhooks, so this has no effect here.',
  fewerSearches: (threads: number) =>
    `The searches were limited to the number of threads, ${threads}. Only under \`iterations\` do more take turns.`,
};
