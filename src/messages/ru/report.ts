import type { Particulars, Wording } from '../../../solver/report/index.ts';
import { aside, capacityFields } from '../phrases.ts';

const shipment = ({ location: { units }, load }: Particulars) =>
  [(units > 0 || !load) && `единиц: ${units}`, load].filter(Boolean).join(', ');

export const report: Wording = {
  impossibleAlone: 'Невыполним даже без других визитов',
  didNotFit: 'Не поместился в план',
  reasons: {
    NO_EMPLOYEE_WITH_TAGS: ({ tags, location }) =>
      `ни у одного сотрудника${location.employees ? ' из extensions.employees' : ''} нет всех обязательных тегов${aside(tags)}. ` +
      'Добавьте их в tags сотрудника, проверьте excluded_tags или сократите required_tags.',
    NO_EMPLOYEE_IN_ZONE: ({ zones }) =>
      `ни одному подходящему сотруднику нельзя работать в этом месте (${zones ? `зоны: ${zones}` : 'вне всех зон'}). ` +
      'Проверьте координаты, а также allowed_zones, forbidden_zones и avoid_zones.',
    NO_WORKING_DAY: ({ allowedDates }) =>
      `в разрешённые для визита дни (${allowedDates || 'в периоде таких нет'}) не работает ни один подходящий ` +
      'сотрудник. Измените allowed_days или denied_days либо добавьте рабочий день.',
    OVER_CAPACITY: (visit) =>
      `груз (${shipment(visit)}) больше вместимости любого подходящего сотрудника. ` +
      `Увеличьте ${capacityFields(visit)} или разделите груз.`,
    UNREACHABLE: ({ point }) =>
      `до точки (${point}) или обратно нет пути. ` +
      'Проверьте координаты, а если в задаче есть матрицы, то и её строку и столбец.',
    RIDE_TOO_LONG: ({ point }) =>
      `поездка на общественном транспорте до точки (${point}) или обратно слишком долгая. ` +
      'Увеличьте max_public_transport_edge_duration_s или назначьте сотруднику базу поближе.',
    WINDOW_OUTSIDE_SHIFT: ({ hardWindows, serviceMinutes }) =>
      `ни один подходящий сотрудник не может в свою смену провести визит (${serviceMinutes} мин) в жёстком окне` +
      `${aside(hardWindows)}. Расширьте окно или смену либо сделайте окно мягким.`,
    LONGER_THAN_SHIFT: ({ serviceMinutes }) =>
      `обслуживание (${serviceMinutes} мин) с дорогой туда и обратно дольше рабочего дня любого подходящего ` +
      'сотрудника. Удлините смену, разрешите nights_away, сократите service_duration_s или проверьте координаты.',
    OUTSIDE_OPENING_HOURS: ({ location: { openingHours }, serviceMinutes }) =>
      `ни в один из разрешённых дней подходящий сотрудник не может уложить ${serviceMinutes} мин обслуживания в свою ` +
      `смену и в часы работы точки${aside(openingHours ?? '')} и своей базы. ` +
      'Проверьте opening_hours и жёсткое окно, разрешите больше дней или сдвиньте смену.',
    NO_ROOM_IN_SPLIT_SHIFT: ({ serviceMinutes }) =>
      `обслуживание (${serviceMinutes} мин) и дорога не помещаются ни в одну часть разрывной смены подходящего ` +
      'сотрудника. Удлините одну из частей, объедините их в какой-нибудь день или разделите визит.',
    NO_TIME_TO_PARK: ({ serviceMinutes, parkingMinutes }) =>
      `обслуживание (${serviceMinutes} мин) поместилось бы, но не после парковки (${parkingMinutes} мин). ` +
      'Уменьшите parking_s по этому адресу либо расширьте окно или смену.',
    NO_ROOM_FOR_BREAK: ({ serviceMinutes }) =>
      `обслуживание (${serviceMinutes} мин) и дорога не оставляют места для обязательного перерыва. ` +
      'Удлините смену на время перерыва, расширьте его time_window или увеличьте его after_work_s.',

    NO_DAY_LEFT: ({ location }) =>
      `визиты в точку (всего ${location.visits.length}) идут по порядку и не чаще раза в день, и для этого не ` +
      `осталось подходящего рабочего дня${aside(location.openingHours ?? '', 'часы работы: ')}. ` +
      'Разрешите больше дней, удлините период или уменьшите visit_count.',
    MANDATORY_DAY_UNAVAILABLE: ({ mandatoryDates }) =>
      `визит закреплён за одним из обязательных дней${aside(mandatoryDates)}, а выполнить его в этот день некому. ` +
      'Освободите на этот день подходящего сотрудника или измените mandatory_days.',
    SAME_EMPLOYEE_REQUIRED: ({ location: { maxEmployees } }) =>
      (maxEmployees === 1
        ? 'все визиты в точку должен выполнять один и тот же сотрудник'
        : `число разных сотрудников в точке ограничено (${maxEmployees})`) +
      ', а этот визит мог бы выполнить только другой. ' +
      'Увеличьте max_distinct_visitors (и max_total_employees, если задано) или включите allow_multiple_visitors.',
    HIGHER_PRIORITY_DROPPED: ({ location }) =>
      `у визита priority ${location.priority}, а визит с меньшим значением не выполнен. ` +
      'Сначала найдите место для него или задайте обоим одинаковый priority.',
    PRIORITY_ORDER: ({ location }) =>
      `у визита priority ${location.priority}, и ни у одного подходящего сотрудника нет дня после визитов с ` +
      'меньшими значениями и до визитов с большими. Добавьте дни или сотрудников либо сократите число приоритетов.',
    BASE_EMPLOYEE_LIMIT: () =>
      'сотрудники, которые могли бы его выполнить, работают с базы, где достигнут предел числа сотрудников. ' +
      'Увеличьте max_total_employees этой базы.',
    NO_CAPACITY_LEFT: (visit) =>
      `ни в один подходящий день не осталось вместимости для груза (${shipment(visit)}). Увеличьте ` +
      `${capacityFields(visit)}, добавьте сотрудников или дни либо задайте extensions.reloads и max_runs.`,
    NO_RUN_LEFT: (visit) =>
      `ни в одном рейсе не осталось вместимости для груза (${shipment(visit)}), а все рейсы уже заняты. ` +
      `Увеличьте max_runs или ${capacityFields(visit)} либо добавьте сотрудников или дни.`,
    INCOMPATIBLE_WITH_ROUTES: ({ loadTypesAndZones }) =>
      `типы груза или зоны визита${aside(loadTypesAndZones)} несовместимы с рейсами, в которые он мог бы войти. ` +
      'Увеличьте max_runs, добавьте сотрудников или дни либо ослабьте incompatible_load_types и incompatible_zones.',
    EDGE_LIMIT: ({ point }) =>
      `переезды между точкой (${point}) и запланированными визитами невозможны или слишком длинны. Увеличьте ` +
      'max_edge_distance_m, max_edge_duration_s или ограничения between_days либо добавьте сотрудника.',
    NO_TIME_LEFT: ({ serviceMinutes, hardWindows }) =>
      `ни у одного подходящего сотрудника не осталось времени на ${serviceMinutes} мин обслуживания и дорогу` +
      `${aside(hardWindows, 'жёсткое окно: ')}. Добавьте сотрудников или дни либо удлините смены.`,
    NO_TIME_WHILE_OPEN: ({ location: { openingHours }, serviceMinutes }) =>
      `ни у одного подходящего сотрудника не осталось времени на ${serviceMinutes} мин обслуживания и дорогу, пока ` +
      `точка открыта${aside(openingHours ?? '')}. Добавьте сотрудников на эти часы или расширьте opening_hours.`,
    NO_HOURS_LEFT_IN_WEEK: ({ serviceMinutes }) =>
      `у подходящего сотрудника есть время в течение дня на ${serviceMinutes} мин обслуживания и дорогу, но ` +
      'исчерпаны часы этой недели. Увеличьте max_week_s, разрешите дни других недель или добавьте сотрудника.',
    NO_TRIP_FITS: () =>
      'за один день туда не съездить, а подходящей и оправданной поездки с ночёвками не нашлось. В каждом дне ' +
      'поездки должен быть визит. Увеличьте nights_away.most_in_a_row или penalty.drop, освободите несколько ' +
      'рабочих дней подряд или добавьте визит рядом либо по пути.',
    ROUTES_FIXED: ({ location }) =>
      'дни, в которые его можно было бы выполнить, зафиксированы. ' +
      'Снимите фиксацию с одного из них или добавьте визит в зафиксированный маршрут.' +
      (location.visits.length > 1
        ? ' Визиты в точку идут по порядку, и этот не может быть после более позднего. Чтобы его наверстать, укажите его в `missed` при перепланировании.'
        : ''),

    CHEAPER_TO_DROP: ({ dropPenalty }) =>
      `Дешевле пропустить: визит обошёлся бы дороже, чем штраф за его пропуск (${dropPenalty} за один этот ` +
      'визит). Увеличьте штраф drop, чтобы визит был выполнен.',
    FIXED_DROP: () =>
      'Пропущен по запросу: визит закреплён в initial_dropped_locations. ' +
      'Снимите fixed_drop или options.fixed_drops, чтобы его запланировать.',
    SEARCH_TIME_LIMIT: () =>
      'Не запланирован из-за нехватки времени: поиск закончился раньше, чем дошёл до этого визита. ' +
      'Увеличьте extensions.time_limit_s или дайте поиску завершиться.',
  },
  lostAppointment: (date) => `Это встреча на ${date}: её день, время и сотрудник заданы жёстко.`,
  longDays: ({ employee, count, date, minutes }) =>
    `Сотрудник ${employee} работает больше часа после мягкого конца дня (таких дней: ${count}; дольше всего ` +
    `${date}, на ${minutes} мин). Чтобы это запретить, задайте hard_window или hard_max_finish_time либо ` +
    'увеличьте штраф late.',
  brokenRules: ({ location, rules }) =>
    `Закреплённый визит в точку ${location} нарушает жёсткое правило (${rules}). ` +
    'Снимите закрепление или ослабьте правило.',
};
