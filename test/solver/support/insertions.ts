// Tries every place for every dropped visit, with a few plain timings, and lets the report judge.
import { parkingBetween } from '../../../solver/model/parking.ts';
import { measureLeg } from '../../../solver/model/travel.ts';
import { writeReport } from '../../../solver/report/index.ts';
import { MESSAGES } from '../../../src/messages/index.ts';
import { priceOf, violationsOf } from './reading.ts';

/** A day with one more visit that makes the plan cheaper and breaks no further rule, if there is one. */
export function findCheaperInsertion({ scenario, travel, finished: { schedule }, report }) {
  for (const visit of schedule.dropped) {
    const dropped = schedule.dropped.filter((other) => other !== visit);
    for (const day of daysWith(scenario, travel, schedule, visit)) {
      const others = schedule.days.filter(
        (other) => other.employee !== day.employee || other.day !== day.day,
      );
      const amended = writeReport(scenario, travel, { days: [...others, day], dropped }, MESSAGES.en.report);
      const saving = priceOf(report) - priceOf(amended);
      const breaksNothing = violationsOf(amended).every((violation) =>
        violationsOf(report).includes(violation),
      );
      if (saving > 0.01 && breaksNothing) return { visit, day, saving };
    }
  }
  return undefined;
}

function* daysWith(scenario, travel, schedule, { location, visitIndex }) {
  for (const [index, employee] of scenario.employees.entries()) {
    for (const [day, shift] of employee.shifts.entries()) {
      if (!shift || employee.fixedDays?.[day]) continue;
      const planned = schedule.days.find((other) => other.employee === index && other.day === day);
      // A day that starts as a break's window closes needs no such break.
      const starts = new Set([
        ...shift.starts.map(({ open }) => open),
        ...[...employee.breaks, ...(shift.pauses ?? [])].map(({ close }) => close),
        ...(planned ? [planned.startS] : []),
      ]);
      for (const runs of runsWith(employee, planned ?? { runs: [] }, {
        kind: 'visit',
        location,
        visitIndex,
      })) {
        for (const startS of starts) {
          for (const waits of [false, true]) {
            const untimed = { ...planned, employee: index, day, startS, runs };
            yield { ...untimed, runs: timeRuns(scenario, travel, untimed, waits) };
          }
        }
      }
    }
  }
}

function* runsWith({ startAt, finishAt, maxRuns }, { runs, from, endsAway }, visit) {
  const [start, finish] = [startAt, finishAt].map((location) =>
    location === undefined ? [] : [{ kind: 'base', location }],
  );
  for (const [index, run] of runs.entries()) {
    const startsFree = startAt === undefined || (index === 0 && from !== undefined);
    const endsFree = finishAt === undefined || (index === runs.length - 1 && endsAway);
    const first = startsFree ? 0 : run.findIndex((node) => node.kind === 'base') + 1;
    const last = endsFree ? run.length : run.findLastIndex((node) => node.kind === 'base');
    for (let place = first; place <= last; place++) yield runs.with(index, run.toSpliced(place, 0, visit));
  }
  if (runs.length >= maxRuns) return;
  for (let place = from === undefined ? 0 : 1; place <= runs.length - (endsAway ? 1 : 0); place++)
    yield runs.toSpliced(place, 0, [...start, visit, ...finish]);
}

function timeRuns(scenario, travel, { employee: index, day, runs, startS, from }, waits) {
  const employee = scenario.employees[index];
  let timeS = startS;
  let here: number | undefined = from;
  const pauses = (employee.shifts[day].pauses ?? []).map(({ open, close }) => ({
    open,
    durationS: close - open,
  }));
  const timeNode = (node) => {
    const rest = [...employee.breaks, ...pauses][node.breakIndex];
    const location = scenario.locations[node.location];
    const serviceS =
      rest?.durationS ?? (location.visits[node.visitIndex] ?? location).serviceS * employee.serviceMultiplier;
    const parkingS = node.kind === 'visit' ? parkingBetween(scenario.locations, here, node.location) : 0;
    const readyS = timeS + parkingS + measureLeg(travel, employee, here, node.location).seconds;
    const window =
      rest ??
      (waits
        ? (location.hours?.[day] ?? location.windows).find(({ close }) => close >= readyS + serviceS)
        : undefined);
    const serviceStartS = Math.max(readyS, window?.open ?? readyS);
    const restS = (node.breakIndexes ?? []).reduce((sum, index) => sum + employee.breaks[index].durationS, 0);
    timeS = serviceStartS + serviceS + restS;
    here = node.location ?? here;
    return { ...node, serviceStartS };
  };
  return runs.map((run) => run.map(timeNode));
}
