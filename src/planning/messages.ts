import type { Language } from '../messages/language.ts';

const en = {
  unlistedWebhook:
    'This server sends webhooks only to the hosts that its operator lists in WEBHOOK_HOSTS, and takes no password in the address.',
  idleWebhook: 'Only the server sends webhooks, so this has no effect here.',
  fewerSearches: (threads: number) =>
    `The searches were limited to the number of threads, ${threads}. Only under \`iterations\` do more take turns.`,
};

const ru: typeof en = {
  unlistedWebhook:
    'Сервер отправляет вебхуки только на хосты, перечисленные оператором в WEBHOOK_HOSTS, и не принимает пароль в адресе.',
  idleWebhook: 'Вебхуки отправляет только сервер, поэтому здесь это поле ни на что не влияет.',
  fewerSearches: (threads) =>
    `Число поисков ограничено числом потоков: ${threads}. По очереди поиски идут только при заданном \`iterations\`.`,
};

export const MESSAGES: Record<Language, typeof en> = { en, ru };
