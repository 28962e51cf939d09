import type { Language } from '../messages/language.ts';

const en = {
  missingKey: 'An API key is needed. Send it as the apikey parameter, or as "Authorization: Bearer KEY".',
  unknownKey: 'The API key is not known.',
  bannedKey: 'The API key is banned.',
  badRequest: 'The request cannot be understood.',
  badQuery: 'A query parameter is wrong.',
  repeatedParameter: 'Give it only once.',
  expected: (form: string) => `Expected ${form}.`,
  wholeNumber: (least: number, most: number) => `a whole number from ${least} to ${most}`,
  unknownRoute: 'There is nothing at this address. The routes are listed at /docs.',
  wrongMethod: (allowed: string) => `This address takes only ${allowed}.`,
  unknownTask: 'This key has no task with that id.',
  unknownEmployee: 'The task has no employee with that id.',
  notCompleted: 'The task has no finished plan.',
  bodyTooLarge: (megabytes: number) => `The body, once unpacked, is over the limit of ${megabytes} MB.`,
  bodyCutOff: 'The body was cut off before its end.',
  badEncoding: (encoding: string) => `The body is marked as ${encoding}, but is damaged or cut off.`,
  unknownEncoding: 'Content-Encoding must be gzip, deflate or br, or be left out.',
  outOfMemory: 'The task is too large for the memory of this server.',
  badIdempotencyKey: 'Idempotency-Key must have from 1 to 255 characters.',
  reusedIdempotencyKey: 'This Idempotency-Key was already used for a different request.',
  tooOften: (limit: number) => `This key may send ${limit} tasks a minute. Try again later.`,
  backlogFull: (limit: number) => `This key may have ${limit} unfinished tasks. Try again later.`,
  storeDown: 'The task store is not available. Try again shortly.',
  draining: 'This instance is shutting down.',
  internal: "This is a fault of the server. Its log has the details, under this error's incident_id.",
};

const ru: typeof en = {
  missingKey:
    'Нужен API-ключ. Передайте его в параметре apikey или в заголовке «Authorization: Bearer КЛЮЧ».',
  unknownKey: 'Неизвестный API-ключ.',
  bannedKey: 'API-ключ заблокирован.',
  badRequest: 'Не удалось разобрать запрос.',
  badQuery: 'Ошибка в параметре запроса.',
  repeatedParameter: 'Укажите его один раз.',
  expected: (form) => `Ожидается ${form}.`,
  wholeNumber: (least, most) => `целое число от ${least} до ${most}`,
  unknownRoute: 'По этому адресу ничего нет. Список методов — на странице /docs.',
  wrongMethod: (allowed) => `Этот адрес принимает только ${allowed}.`,
  unknownTask: 'У этого ключа нет задачи с таким идентификатором.',
  unknownEmployee: 'В задаче нет сотрудника с таким идентификатором.',
  notCompleted: 'У задачи нет готового плана.',
  bodyTooLarge: (megabytes) => `Тело запроса после распаковки превышает предел в ${megabytes} МБ.`,
  bodyCutOff: 'Тело запроса оборвалось.',
  badEncoding: (encoding) => `Тело запроса помечено как ${encoding}, но повреждено или обрезано.`,
  unknownEncoding: 'Content-Encoding должен быть gzip, deflate или br либо отсутствовать.',
  outOfMemory: 'Задача слишком велика для памяти этого сервера.',
  badIdempotencyKey: 'В Idempotency-Key должно быть от 1 до 255 символов.',
  reusedIdempotencyKey: 'Этот Idempotency-Key уже использован для другого запроса.',
  tooOften: (limit) => `Предел задач в минуту для этого ключа: ${limit}. Повторите позже.`,
  backlogFull: (limit) => `Предел незавершённых задач для этого ключа: ${limit}. Повторите позже.`,
  storeDown: 'Хранилище задач недоступно. Повторите чуть позже.',
  draining: 'Этот экземпляр сервера завершает работу.',
  internal: 'Это ошибка сервера. Подробности — в его журнале, по incident_id этой ошибки.',
};

export type Messages = typeof en;

export const MESSAGES: Record<Language, Messages> = { en, ru };
