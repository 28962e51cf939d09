import type { planning as english } from '../en/planning.ts';

export const planning: typeof english = {
  unlistedWebhook:
    'Сервер отправляет вебхуки только на хосты, перечисленные оператором в WEBHOOK_HOSTS, и не принимает пароль в адресе.',
  idleWebhook: 'Вебхуки отправляет только сервер, поэтому здесь это поле ни на что не влияет.',
  fewerSearches: (threads) =>
    `Число поисков ограничено числом потоков: ${threads}. По очереди поиски идут только при заданном \`iterations\`.`,
};
