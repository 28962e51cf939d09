import type { addresses as english } from '../en/addresses.ts';
import { quote } from '../phrases.ts';

const SET_ONE = 'задайте в GEOCODER значение nominatim или photon, а в GEOCODER_URL — адрес сервера';

export const addresses: typeof english = {
  doubt({ address, exactness, point, found_as }, isBase) {
    const subject = `Адрес ${quote(address)}`;
    if (!point) {
      const outcome = isBase ? 'маршруты там не начинаются и не заканчиваются' : 'точка не вошла в план';
      return exactness === 'skipped'
        ? `${subject} не искали на карте, поэтому ${outcome}.`
        : `${subject} не найден, поэтому ${outcome}. Исправьте его или укажите координаты.`;
    }
    const how = {
      street: 'найден только с точностью до улицы',
      area: 'найден только с точностью до населённого пункта или района',
    }[exactness as string];
    return `${subject} ${how ?? 'мог быть принят за другое место'}${found_as ? `: ${found_as}` : ''}. Проверьте точку.`;
  },
  needsGeocoder: (others) =>
    `Есть адрес, но нет координат${others > 0 ? ` (таких точек ещё ${others})` : ''}. ` +
    `Добавьте широту и долготу или включите поиск адресов: ${SET_ONE}.`,
  noGeocoder: `Этот сервер не ищет адреса. Чтобы включить поиск, ${SET_ONE}.`,
  noneFound: (first) =>
    `Не найден ни один адрес, начиная с ${quote(first)}. Проверьте, что в каждом указан город и что геокодер знает эту страну.`,
  badList: (most) => `Тело запроса должно иметь вид {"addresses": […]}; строк в нём — не больше ${most}.`,
  failed: (name) => `Не удалось найти адреса: геокодер (${name})`,
  unavailable: (detail) => `недоступен: ${detail}. Повторите попытку позже.`,
  silent: (seconds) => `не ответил за ${seconds} с. Повторите попытку позже.`,
  refused: (detail) => `отклонил запрос: ${detail}. Проверьте GEOCODER и GEOCODER_URL.`,
  garbled: (detail) =>
    `вернул ответ, который не удалось прочитать: ${detail}. Проверьте GEOCODER и GEOCODER_URL.`,
};
