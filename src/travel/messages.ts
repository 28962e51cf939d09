import type { Id, RoutingMode } from '../../solver/model/index.ts';
import type { Language } from '../messages/language.ts';

const english = {
  modeEstimated: (mode: RoutingMode) =>
    `The road router does not serve the mode ${mode}, so those legs are estimated from straight lines.`,
  tollsOnlyDriving: (mode: RoutingMode) => `avoid_tolls applies only to the mode driving, not to ${mode}.`,
  tollsWithoutRouter: 'Toll roads are not avoided: the driving legs do not come from a road router.',
  tollsRefused: 'Toll roads are not avoided: the road router is not set up to exclude them.',
  tollsDiscouraged:
    'Some legs may use toll roads: the road router prefers free roads, but is not set up to exclude tolls.',
  tollsNeeded: 'Some locations have no toll-free road between them, so such a leg uses toll roads.',
  zonesWithoutRouter: (mode: RoutingMode) =>
    `No visit is made in these zones, but ${mode} legs may cross them: they do not come from a road router.`,
  zoneRefused: (zone: string) =>
    `Legs may cross the zone "${zone}": the road router cannot avoid it. OSRM avoids no zones, and Valhalla limits their total size.`,
  zoneAroundBase: (zone: string, base: Id) =>
    `Legs may cross the zone "${zone}": the base "${base}" lies within its outline.`,
  offMap: (id: Id, mode: RoutingMode) => `"${id}" is off the road router's map for the mode ${mode}.`,
  farFromRoad: (id: Id, mode: RoutingMode, metres: number, limit: number) =>
    `"${id}" is ${metres} m from the nearest road for the mode ${mode}, and the limit is ${limit} m.`,
  noWay: (id: Id, mode: RoutingMode) =>
    `The road router finds no way to "${id}" and back for the mode ${mode}.`,
  notVisited: 'Nobody can visit it in this mode: check its coordinates.',
  baseEstimated: 'Legs to and from this base are estimated from straight lines: check its coordinates.',
  baseUnused: 'Nobody can work from this base in this mode: check its coordinates.',
  moreCutOff: (count: number, mode: RoutingMode) =>
    `More locations cannot be reached in the mode ${mode}: ${count}. Does the road router's map cover this area?`,
  tooFar: (mode: RoutingMode) =>
    `Some locations are further apart than the road router measures for the mode ${mode}, so no route goes straight between them.`,
  legsEstimated: (count: number) =>
    `The plan kept changing as its legs were measured, so some are still estimated: ${count}.`,
  routerFailed: (router: string, mode: RoutingMode) => `The road router (${router}, mode ${mode})`,
  unavailable: (detail: string) => `is unavailable: ${detail}. Try again later.`,
  silent: (seconds: string) => `did not answer within ${seconds} s. Try again later.`,
  refused: (detail: string) => `refused a request: ${detail}. Check ROUTER and ROUTER_URL on the server.`,
  garbled: (detail: string) =>
    `gave an answer that cannot be read: ${detail}. Check ROUTER and ROUTER_URL on the server.`,
};

export type Messages = typeof english;

const russian: Messages = {
  modeEstimated: (mode) =>
    `Маршрутизатор не поддерживает режим ${mode}, поэтому такие перемещения оценены по прямой.`,
  tollsOnlyDriving: (mode) => `avoid_tolls действует только в режиме driving, но не в режиме ${mode}.`,
  tollsWithoutRouter: 'Платные дороги не исключены: поездки в режиме driving рассчитаны без маршрутизатора.',
  tollsRefused: 'Платные дороги не исключены: маршрутизатор на это не настроен.',
  tollsDiscouraged:
    'Часть поездок может идти по платным дорогам: маршрутизатор предпочитает бесплатные, но не настроен исключать платные.',
  tollsNeeded: 'Между некоторыми точками нет бесплатной дороги, поэтому такие поездки идут по платным.',
  zonesWithoutRouter: (mode) =>
    `В этих зонах визитов нет, но путь в режиме ${mode} может их пересекать: он рассчитан без маршрутизатора.`,
  zoneRefused: (zone) =>
    `Путь может пересекать зону «${zone}»: маршрутизатор не может её обойти. OSRM не обходит зоны, а Valhalla ограничивает их общий размер.`,
  zoneAroundBase: (zone, base) =>
    `Путь может пересекать зону «${zone}»: внутри её контура лежит база «${base}».`,
  offMap: (id, mode) => `Точка «${id}» лежит за пределами карты маршрутизатора для режима ${mode}.`,
  farFromRoad: (id, mode, metres, limit) =>
    `От точки «${id}» до ближайшей дороги для режима ${mode} ${metres} м, а допустимо ${limit} м.`,
  noWay: (id, mode) => `Маршрутизатор не нашёл пути до точки «${id}» и обратно в режиме ${mode}.`,
  notVisited: 'В этом режиме её никто не посетит: проверьте координаты.',
  baseEstimated: 'Путь до этой базы и от неё оценён по прямой: проверьте координаты.',
  baseUnused: 'В этом режиме с этой базы никто не сможет работать: проверьте координаты.',
  moreCutOff: (count, mode) =>
    `В режиме ${mode} недоступны и другие точки: ${count}. Покрывает ли карта маршрутизатора эту местность?`,
  tooFar: (mode) =>
    `Расстояние между некоторыми точками превышает предел маршрутизатора для режима ${mode}, поэтому прямого пути между ними в плане нет.`,
  legsEstimated: (count) =>
    `План менялся по мере расчёта по дорогам, поэтому часть перемещений осталась оценочной: ${count}.`,
  routerFailed: (router, mode) => `Маршрутизатор (${router}, режим ${mode})`,
  unavailable: (detail) => `недоступен: ${detail}. Повторите попытку позже.`,
  silent: (seconds) => `не ответил за ${seconds} с. Повторите попытку позже.`,
  refused: (detail) => `отклонил запрос: ${detail}. Проверьте ROUTER и ROUTER_URL на сервере.`,
  garbled: (detail) =>
    `вернул ответ, который не удалось прочитать: ${detail}. Проверьте ROUTER и ROUTER_URL на сервере.`,
};

export const MESSAGES: Record<Language, Messages> = { en: english, ru: russian };
