import type { http as english } from '../en/http.ts';

export const http: typeof english = {
  missingKey:
    'Нужен API-ключ. Передайте его в параметре apikey или в заголовке «Authorization: Bearer КЛЮЧ».',
  unknownKey: 'Неизвестный API-ключ.',
  bannedKey: 'API-ключ заблокирован.',
  foreignHost: (name) =>
    `У сервера нет API-ключей, поэтому браузер не может обращаться к нему по имени «${name}». Откройте его через localhost или добавьте имя в ALLOWED_HOSTS.`,
  foreignOrigin: (origin) =>
    `У сервера нет API-ключей, поэтому страница с «${origin}» не может к нему обращаться. Если вы доверяете этому сайту, добавьте его имя в ALLOWED_HOSTS.`,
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
  badName: (length) => `Передайте JSON {"name": "…"}: одну строку, не длиннее ${length} символов.`,
  bodyTooLarge: (megabytes) => `Тело запроса после распаковки превышает предел в ${megabytes} МБ.`,
  bodyCutOff: 'Тело запроса оборвалось.',
  bodyStalled: (seconds) => `Продолжение тела запроса не пришло за ${seconds} с.`,
  noRoomForUpload: 'Сервер занят другими большими загрузками. Повторите чуть позже.',
  badEncoding: (encoding) => `Тело запроса помечено как ${encoding}, но повреждено или обрезано.`,
  unknownEncoding: 'Content-Encoding должен быть gzip, deflate или br либо отсутствовать.',
  outOfMemory: 'Задача слишком велика для памяти этого сервера.',
  badIdempotencyKey: 'В Idempotency-Key должно быть от 1 до 255 символов.',
  reusedIdempotencyKey: 'Этот Idempotency-Key уже использован для другого запроса.',
  tooOften: (limit) => `Предел задач в минуту для этого ключа: ${limit}. Повторите позже.`,
  backlogFull: (limit) => `Предел незавершённых задач для этого ключа: ${limit}. Повторите позже.`,
  storeDown: 'Хранилище задач недоступно. Повторите чуть позже.',
  storeFull: 'Диск хранилища задач заполнен. Удалите ненужные задачи или освободите место.',
  draining: 'Этот экземпляр сервера завершает работу.',
  internal: 'Это ошибка сервера. Подробности — в его журнале, по incident_id этой ошибки.',
};
