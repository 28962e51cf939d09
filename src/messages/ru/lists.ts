import type { lists as english } from '../en/lists.ts';
import { clip, listed, quote } from '../phrases.ts';

const set = (column: string, meaning: string) =>
  `задайте настройку columns: ${JSON.stringify(`${clip(column)}=${meaning}`)}`;

const skipped: typeof english.skipped = {
  total: 'итог',
  note: 'заголовок или примечание',
  noPlace: 'нет ни координат, ни адреса',
  noVisit: 'визиты не нужны',
  otherDays: 'указанные дни месяца не попадают в период',
  inactive: 'клиент неактивен',
  hidden: 'строка скрыта',
  repeated: 'этот клиент уже есть выше; дни, сотрудники и комментарии добавлены к нему',
};

export const lists: typeof english = {
  meanings: {
    id: 'Код',
    title: 'Название',
    lat: 'Широта',
    lon: 'Долгота',
    point: 'Широта, долгота',
    lon_lat: 'Долгота, широта',
    address: 'Адрес',
    street: 'Улица',
    street_type: 'Тип улицы',
    house_number: 'Дом',
    postcode: 'Индекс',
    town: 'Город',
    region: 'Область',
    country: 'Страна',
    phone: 'Телефон',
    comments: 'Комментарий',
    frequency: 'Частота словами',
    visits_per_week: 'Визитов в неделю',
    visits_per_month: 'Визитов в месяц',
    visits_per_year: 'Визитов в год',
    visit_count: 'Визитов за период',
    every_days: 'Дней между визитами',
    every_weeks: 'Недель между визитами',
    every_months: 'Месяцев между визитами',
    last_visit_date: 'Последний визит',
    duration: 'Длительность визита',
    duration_minutes: 'Длительность в минутах',
    duration_hours: 'Длительность в часах',
    duration_seconds: 'Длительность в секундах',
    opening_hours: 'Часы работы',
    opens: 'Открытие',
    closes: 'Закрытие',
    closed_hours: 'Перерыв на обед',
    visit_days: 'Дни визитов',
    open_days: 'Рабочие дни',
    closed_days: 'Выходные дни',
    preferred_days: 'Желательные дни',
    monday: 'Понедельник',
    tuesday: 'Вторник',
    wednesday: 'Среда',
    thursday: 'Четверг',
    friday: 'Пятница',
    saturday: 'Суббота',
    sunday: 'Воскресенье',
    visit_weeks: 'Недели визитов',
    week_1: 'Неделя 1',
    week_2: 'Неделя 2',
    week_3: 'Неделя 3',
    week_4: 'Неделя 4',
    employees: 'Сотрудник',
    class: 'Категория (A, B, C)',
    active: 'Активен или нет',
    inactive: 'Заблокирован или нет',
    type: 'База или клиент',
    unread: 'Не читать',
  },
  values: {
    everyDays: (days) => (days === 1 ? 'каждый рабочий день' : `раз в ${days} дн.`),
    visitCount: (count) => `${count} за период`,
    minutes: (minutes) => `${minutes} мин`,
    importance: (importance) => `важность ${importance}`,
    ofMonth: (days, places) =>
      `${days}: ${places.map((place) => (place < 0 ? 'последний' : `${place}-й`)).join(' и ')} раз в месяце`,
    weekdays: 'пн вт ср чт пт сб вс',
    base: 'база',
    customer: 'клиент',
    yes: 'да',
    no: 'нет',
  },

  counts: (locations, skipped, employees) =>
    `Точек: ${locations}. Пропущено строк: ${skipped}. Сотрудников: ${employees || 'сколько потребуется'}.`,

  noPlaces: (headings) =>
    `Таблица точек не найдена. В ней нужны столбцы с координатами («Широта» и «Долгота» или point.lat и point.lon) либо с адресами.${headings.length > 0 ? ` Найдены заголовки: ${listed(headings)}. Укажите нужные в настройке columns, например "C=lat;D=lon".` : ''}`,
  notDegrees: (sample) =>
    `${quote(sample)} не похоже на градусы широты и долготы, например 52.52. Переведите координаты в WGS 84.`,
  hiddenSheet: 'Лист скрыт и поэтому не прочитан. Чтобы он учитывался, укажите его в настройке sheets.',
  severalSheets: (names) =>
    `Листы ${listed(names)} прочитаны как один список. Если каждый относится к одному сотруднику, ${set('sheet', 'employees')}.`,
  strayQuote: 'Здесь открывается кавычка, которая поглотила бы следующие строки, поэтому она пропущена.',

  readings: (readings) =>
    `Распознаны столбцы: ${readings.map(({ column, meaning, sample, value }) => `${quote(column)} как ${meaning} (${quote(sample)}${value && value !== sample ? ` — ${clip(value)}` : ''})`).join('; ')}.`,
  guessedByValues: (meaning, column) =>
    `Столбец прочитан как ${meaning} только по его значениям. Если это неверно, ${set(column, 'unread')}.`,
  unreadColumn: (column, likely) =>
    `Столбец не прочитан.${likely ? ` Если это ${likely}, ${set(column, likely)}.` : ''}`,
  misfit: (sample, meaning) =>
    `Столбец не прочитан: такие значения, как ${quote(sample)}, не подходят для ${meaning}.`,
  readElsewhere: (meaning, other) => `Столбец не прочитан: ${meaning} уже задаёт столбец ${quote(other)}.`,
  noSuchColumn: (name, known) => `Столбца ${quote(name)} нет. В списке есть: ${listed(known)}.`,
  noSuchMeaning: (name, known) =>
    `Назначение ${quote(name)} неизвестно. Укажите поле точки или одно из: ${known.join(', ')}.`,
  bareFrequency: (sample, column) =>
    `${quote(sample)} может быть и числом визитов, и промежутком между ними. Уточните: ${set(column, 'visits_per_month')} либо укажите visits_per_week, visits_per_year, visit_count (за период), every_days, every_weeks или every_months.`,
  priorityOrdersDays: (column) =>
    `Приоритет задаёт порядок во времени: все визиты с меньшим числом проходят в более ранние дни, невзирая на их ритм. Если это важность клиента, ${set(column, 'class')}.`,
  fewSeconds: (seconds, column) =>
    `Столбец задан в секундах, поэтому визит длится ${seconds} с. Если в нём минуты, ${set(column, 'duration_minutes')}.`,
  guessedUnit: (isHours, column) =>
    `У чисел нет единицы, и по величине они прочитаны как ${isHours ? 'часы' : 'секунды'}. Если это минуты, ${set(column, 'duration_minutes')}.`,
  dayNumbers: (sample, column) =>
    `Такие числа, как ${quote(sample)}, — это номера дней периода, считая с 0, а не дни недели. Если 1 означает понедельник, ${set(column, 'open_days')} либо укажите closed_days или visit_days.`,
  weekdayNumbers: (sample) => `Такие числа, как ${quote(sample)}, прочитаны как дни недели: 1 — понедельник.`,
  visitEachDay:
    'В списке нет частоты, поэтому в каждый указанный день недели планируется визит. Если нужен один визит в любой из этих дней, добавьте столбец с частотой.',
  weeksOfCycle: (cycle) =>
    `Недели считаются с первого дня периода. Если частота не указана, они повторяются каждые ${cycle} недели.`,
  singleVisits: (count) =>
    `Для строки без частоты планируется один визит. Таких строк: ${count}, начиная с этой.`,
  sections: (sample) =>
    `Заголовки между строками, такие как ${quote(sample)}, не прочитаны. Если в них названы сотрудники, ${set('section', 'employees')}.`,
  numberedClasses: 'Категория 1 прочитана как самая важная, а 5 — как наименее важная.',
  rangeOfDays: (sample) =>
    `${quote(sample)} прочитано как все дни от первого до второго. Если это два дня, разделите их косой чертой.`,
  unreadAside: (sample) => `В ${quote(sample)} читается только частота, а текст в скобках не учитывается.`,
  daysOfVisits: (column) =>
    `Дни прочитаны как дни визитов. Если в эти дни приезжать нельзя, ${set(column, 'closed_days')}.`,
  lateLastVisits: (eve, count) =>
    `Последний визит не раньше начала периода считается сделанным ${eve}. Таких строк: ${count}, начиная с этой.`,
  numberedEmployees: (column) =>
    `Числа прочитаны как коды сотрудников. Если это численность персонала клиента, ${set(column, 'unread')}.`,
  unsureHeading: (meaning, column) =>
    `Столбец прочитан как ${meaning}, хотя одно из слов заголовка неизвестно. Если это неверно, ${set(column, 'unread')}.`,
  westByO: 'Буква O прочитана как запад. Если она означает восток, напишите E.',
  swapped: 'Большинство широт больше 90°, поэтому широта и долгота прочитаны в обратном порядке.',

  notUnderstood: (text) => `Значение ${quote(text)} не распознано.`,
  unreadableCells: (text, count) =>
    `Значение ${quote(text)} не распознано, и ячейка считается пустой.${count > 1 ? ` Таких ячеек в столбце: ${count}.` : ''}`,
  skipped,
  skippedRows: (reason, rows, count) =>
    `${count === 1 ? 'Строка пропущена' : `Пропущено строк: ${count} (${rows.join(', ')}${count > rows.length ? ', …' : ''}). Причина`}: ${skipped[reason]}.`,
  allSkipped: (reason) => `Пропущены все строки. Причина для этой: ${skipped[reason]}.`,
  aboveHeader: (count) =>
    `Строки над заголовками не читаются. Из них со значениями: ${count}, начиная с этой.`,
  hiddenRows: (count) =>
    `Скрытые и отфильтрованные строки тоже планируются: ${count}, начиная с этой. Чтобы пропустить их, задайте настройку hidden_rows: skip.`,
  renamedRows: (id, count) =>
    `Код строки не указан или уже занят, поэтому ей дан код ${quote(id)}.${count > 1 ? ` Таких строк в списке: ${count}.` : ''}`,
  noPoint: 'В строке нет пригодных координат.',

  usualLength: (minutes, count) =>
    `Визиты без длительности занимают ${minutes} мин. Таких строк: ${count}. Чтобы изменить это, задайте настройку visit_minutes.`,
  addedToTeam: (name) => `Сотрудника ${quote(name)} нет в настройке employees, и он добавлен в команду.`,
  notOnStaff: (name) =>
    `Сотрудника ${quote(name)} нет на листе employees, поэтому закрепить за ним точки нельзя.`,
  largerTeam: (count) => `Сотрудников в списке: ${count}, и план строится для всех.`,
};
