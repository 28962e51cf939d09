import type { task as english } from '../../en/page/task.ts';

export const task: typeof english = {
  unnamed: (id) => `План ${id}`,
  statuses: {
    queued: 'В очереди',
    started: 'Планируется',
    completed: 'Готов',
    cancelled: 'Отменён',
    failed: 'Ошибка',
  },
  loading: 'План загружается…',
  unfeasible: 'Закреплённый визит нарушает жёсткое правило. Его день отмечен в календаре.',
  changeAndReplan: 'Правила и файл',

  progress: 'Ход планирования',
  shareDone: 'Выполненная доля этого шага',
  phases: {
    reading: 'Читаем задачу…',
    geocoding: 'Ищем адреса…',
    routing: 'Запрашиваем расстояния по дорогам…',
    searching: 'Строим первый план…',
    reporting: 'Записываем план…',
  },
  bestCost: 'Лучшая стоимость',
  timeLeft: 'Осталось',
  about: (duration) => `около ${duration}`,
  stop: 'Остановить и взять лучший',
  stopping: 'Останавливаем…',
  preview: 'Показать лучший на сейчас',
  cancel: 'Отменить задачу',
  downFrom: (cost, duration) => `За последние ${duration} снизилась с ${cost}`,
  searching: 'Ищем план дешевле',

  download: 'Скачать',
  whoseRoutes: 'Чьи маршруты',
  openRouteSheets: 'Открыть маршрутные листы для печати',
  formats: {
    html: 'Маршрутные листы для телефона (HTML)',
    xlsx: 'Книга Excel',
    csv: 'Таблица CSV',
    ics: 'Календарь телефона (iCalendar)',
    geojson: 'Слой карты (GeoJSON)',
  },

  plans: 'Ваши планы',
  noPlans: 'Пока пусто. Здесь хранится каждый ваш план.',
  sent: (moment) => `Отправлен ${moment}`,
  changed: (moment) => `Изменён ${moment}`,
  remove: 'Удалить',
  removeNamed: (name) => `Удалить ${name}`,
  confirmRemoval: (name) => `Удалить «${name}» со всеми версиями навсегда?`,
  older: 'Показать более старые',
};
