// The lowest price of a tiny task: every choice of drops, days, employees, order and runs, judged by the report alone.
// It takes every limit as hard, and time as never free, so of one day's timetables the shortest lawful one is the cheapest.
import { parkingBetween } from '../../../solver/model/parking.ts';
import { measureLeg } from '../../../solver/model/travel.ts';
import { evaluateSchedule } from '../../../solver/report/evaluate.ts';
import { closeAccounts } from '../../../solver/report/totals.ts';

/** Other days may be to blame for these, so they do not rule out a day's timetable. */
const OF_SEVERAL_DAYS = ['WEEK_DURATION', 'VISIT_ORDER', 'MAX_VISITORS', 'NIGHT_AWAY'];

/**
 * A day is `{ employee, day, runs }`, with `from` if it sets out from a place that is not its first node. A rule may have:
 * - `spans(scenario, day, node)`: when the node's service may start, as `{ open, close }`, if the rule has a say in that;
 * - `layouts(scenario, day)`: the forms that the day may take, such as with a break in each place;
 * - `calendars(scenario, days)`: the forms that all the days may take together.
 */
export function lowestPrice(scenario, travel, rules) {
  const task = { scenario, travel, rules };
  const known = new Map();
  let lowest = Infinity;
  for (const { days: plain, dropped } of plans(scenario)) {
    for (const days of expand(rules, 'calendars', scenario, plain)) {
      const timed = days.map((day, index) => {
        const key = JSON.stringify(day);
        if (!known.has(key)) known.set(key, bestTimetable(task, days, index, dropped));
        return known.get(key);
      });
      if (timed.includes(undefined)) continue;
      const plan = evaluateSchedule(scenario, travel, { days: timed, dropped });
      if (plan.days.some((day) => violationsOn(day).length > 0)) continue;
      closeAccounts(plan);
      lowest = Math.min(lowest, plan.metrics.total_cost_with_penalty);
    }
  }
  return lowest;
}

const violationsOn = ({ visits }) => visits.flatMap((visit) => visit.violations);

const expand = (rules, hook, scenario, first) =>
  rules.reduce((forms, rule) => forms.flatMap((form) => rule[hook]?.(scenario, form) ?? [form]), [first]);

function* plans(scenario) {
  const visits = scenario.locations.flatMap(({ visits }, location) =>
    visits.map((_, visitIndex) => ({ kind: 'visit', location, visitIndex })),
  );
  const idle = scenario.employees.flatMap(({ shifts }, employee) =>
    shifts.flatMap((shift, day) => (shift ? [{ employee, day, runs: [] }] : [])),
  );
  function* place([visit, ...rest], days, dropped) {
    if (!visit) {
      yield {
        days: days.filter(({ runs }) => runs.length > 0).map((day) => withBases(scenario, day)),
        dropped,
      };
      return;
    }
    yield* place(rest, days, [...dropped, visit]);
    for (const [index, day] of days.entries()) {
      for (const runs of runsWith(day.runs, visit, scenario.employees[day.employee].maxRuns))
        yield* place(rest, days.with(index, { ...day, runs }), dropped);
    }
  }
  yield* place(visits, idle, []);
}

function* runsWith(runs, visit, maxRuns) {
  for (const [index, run] of runs.entries()) {
    for (let place = 0; place <= run.length; place++) yield runs.with(index, run.toSpliced(place, 0, visit));
  }
  for (let place = 0; runs.length < maxRuns && place <= runs.length; place++)
    yield runs.toSpliced(place, 0, [visit]);
}

function withBases({ employees }, day) {
  const { startAt, finishAt } = employees[day.employee];
  const base = (location) => (location === undefined ? [] : [{ kind: 'base', location }]);
  return { ...day, runs: day.runs.map((run) => [...base(startAt), ...run, ...base(finishAt)]) };
}

/** The other days are there only to make the schedule whole, and have any times. */
function bestTimetable(task, days, index, dropped) {
  const { scenario, travel, rules } = task;
  const others = days.map((day) => withTimes(day, 0, []));
  const isOwn = (other) => other.day === days[index].day && other.visits[0].employee === days[index].employee;
  return expand(rules, 'layouts', scenario, days[index])
    .flatMap((day) => timetables(task, day))
    .sort((a, b) => a.workedS - b.workedS)
    .find((timed) => {
      const plan = evaluateSchedule(scenario, travel, { days: others.with(index, timed), dropped });
      return violationsOn(plan.days.find(isOwn)).every((violation) => OF_SEVERAL_DAYS.includes(violation));
    });
}

function withTimes(day, startS, times) {
  let next = 0;
  const runs = day.runs.map((run) => run.map((node) => ({ ...node, serviceStartS: times[next++] ?? 0 })));
  return { ...day, startS, runs };
}

/** Some shortest timetable starts with the shift, or so that one node is reached at an end of one of its spans. */
function timetables(task, day) {
  const shift = task.scenario.employees[day.employee].shifts[day.day];
  const steps = stepsOf(task, day);
  const starts = new Set([shift.starts[0].open]);
  // A rule may mean the day's start by its first node, which after a night away comes a leg later.
  for (const { open, close } of steps[0].spans) starts.add(open).add(close);
  let offsetS = 0;
  for (const { transitS, serviceS, spans } of steps) {
    offsetS += transitS;
    for (const { open, close } of spans) starts.add(open - offsetS).add(close - offsetS);
    offsetS += serviceS;
  }
  const restS = steps.reduce((total, step) => total + step.restS, 0);
  function* serve([step, ...later], startS, clockS, times) {
    if (clockS > shift.hardFinishS) return;
    if (!step) {
      yield { ...withTimes(day, startS, times), workedS: clockS - startS - restS };
      return;
    }
    for (const { open, close } of step.spans) {
      const timeS = Math.max(open, clockS + step.transitS);
      if (timeS <= close) yield* serve(later, startS, timeS + step.serviceS, [...times, timeS]);
    }
  }
  return [...starts]
    .filter((startS) => startS >= shift.starts[0].open)
    .flatMap((startS) => [...serve(steps, startS, startS, [])]);
}

function stepsOf({ scenario, travel, rules }, day) {
  const employee = scenario.employees[day.employee];
  let here = day.from;
  return day.runs.flat().map((node) => {
    const parkingS = node.kind === 'visit' ? parkingBetween(scenario.locations, here, node.location) : 0;
    const transitS = measureLeg(travel, employee, here, node.location).seconds + parkingS;
    const spans = rules
      .map((rule) => rule.spans?.(scenario, day, node))
      .filter(Boolean)
      .reduce(overlaps, [{ open: -Infinity, close: Infinity }]);
    here = node.location ?? here;
    const serviceS = serviceOf(scenario, node);
    return { transitS, spans, serviceS, restS: node.kind === 'break' ? serviceS : (node.restS ?? 0) };
  });
}

/** A break that a rule lays out brings its own `durationS`, as does a visit with `restS` of breaks inside it. */
export function serviceOf({ locations }, { location, visitIndex, durationS }) {
  return durationS ?? (locations[location].visits[visitIndex] ?? locations[location]).serviceS;
}

const overlaps = (some, others) =>
  some
    .flatMap((one) =>
      others.map((other) => ({
        open: Math.max(one.open, other.open),
        close: Math.min(one.close, other.close),
      })),
    )
    .filter(({ open, close }) => open <= close);

/** The day with the node between each two of its nodes in turn. */
export function withNodeAnywhere(day, node) {
  return day.runs.flatMap((run, index) =>
    run
      .map((_, place) => ({ ...day, runs: day.runs.with(index, run.toSpliced(place + 1, 0, node)) }))
      .slice(0, index === day.runs.length - 1 ? -1 : undefined),
  );
}

/** The days with a night away after one of them: none unless its employee works on the next too. */
export function withNightAfter(days, index) {
  const [today, next] = days.slice(index);
  if (next?.employee !== today.employee || next.day !== today.day + 1) return [];
  const [evening, morning] = [today.runs.at(-1).slice(0, -1), next.runs[0].slice(1)];
  return [
    days.toSpliced(
      index,
      2,
      { ...today, runs: today.runs.with(-1, evening), endsAway: true },
      { ...next, runs: next.runs.with(0, morning), from: evening.at(-1).location },
    ),
  ];
}
