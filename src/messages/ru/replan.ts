import type { replan as english } from '../en/replan.ts';
import { quote } from '../phrases.ts';

export const replan: typeof english = {
  foreignResult:
    'Этот маршрут не подходит к периоду, точкам и сотрудникам запроса. Может быть, это результат другого запроса?',
  nowIsLater: (now) => `План уже выполнен до ${now}, поэтому \`now\` остаётся прежним.`,
  notPlanned: (id, date, dates) =>
    `В плане нет посещения ${quote(id)} на ${date}.${dates.length > 0 ? ` Есть такие: ${dates.join(', ')}.` : ''}`,
  periodGoesBack: (start) => `Новый период не может начаться раньше текущего, а тот начинается ${start}.`,
  countsScaled: (before, after) =>
    `Число дней в периоде меняется с ${before} на ${after}. Чтобы частота посещений сохранилась, каждое \`visit_count\` пересчитано или заменено на \`every_days\`.`,
  absentInThePast: (date) =>
    `${date} раньше \`now\`, поэтому посещения этого дня считаются выполненными. Невыполненные укажите в \`missed\`.`,
  addedAndRemoved: (id) => `${quote(id)} есть и в \`add\`. Чтобы заменить запись, достаточно \`add\`.`,
  nobodyLeft: 'Не останется ни одного сотрудника. Оставьте кого-нибудь или добавьте нового в `add`.',
  openToAll: (id) => `Все, кто мог посещать ${quote(id)}, удалены, поэтому теперь это может любой.`,
  movedTwice: 'Это посещение переносится дважды.',
  alreadyMade: (id, date) =>
    `Посещение ${quote(id)} на ${date} раньше \`now\` и считается выполненным. Если это не так, укажите его в \`missed\`.`,
  intoThePast: (date) => `${date} раньше \`now\`: в прошлом ничего нового не планируется.`,
  outOfPeriod: (date) => `${date} вне периода планирования.`,
  dayTaken: (id, date) => `У ${quote(id)} уже есть посещение на ${date}, а в день возможно только одно.`,
  isAppointment: (id, date) =>
    `Посещение ${quote(id)} на ${date} — назначенная встреча. Измените \`appointments\` этой точки.`,
  noLegs: (id) =>
    `В матрицах задачи нет переездов для координат ${quote(id)}. Передайте \`extensions.matrices\` для прежних точек и затем для новых или {}, чтобы обойтись без матриц.`,
  matrixSize: (size) =>
    `Число строк и столбцов каждой матрицы должно быть ${size}: для точек прежнего запроса и затем для новых.`,
};
