// A day that ends away is paid for, and the next is a working day that starts where it ended.
import { flag, lastVisit, type TimedPlan, type WorkedDay } from '../timed-plan.ts';

export function priceNightsAway({ calendars }: TimedPlan): void {
  for (const { employee, days } of calendars) {
    const { mostInARow, cost } = employee.nightsAway;
    let inARow = 0;
    days.forEach((today, index) => {
      if (today.from !== nightBefore(today, days[index - 1])) flag(today.visits[0], 'NIGHT_AWAY');
      inARow = today.endsAway ? inARow + 1 : 0;
      if (!today.endsAway) return;
      today.runs[today.runs.length - 1].bill.nights_away = cost;
      const next = days.at(index + 1);
      const goesOn = next?.day === today.day + 1 && next.shift !== undefined;
      if (!goesOn || inARow > mostInARow) flag(lastVisit(today), 'NIGHT_AWAY');
      if (!goesOn) inARow = 0;
    });
  }
}

function nightBefore({ day }: WorkedDay, before: WorkedDay | undefined): number | undefined {
  return before?.endsAway && before.day === day - 1 ? lastVisit(before).location : undefined;
}
