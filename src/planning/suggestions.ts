// The cheapest ways to add a new location's visits to a finished plan, with nothing else moved.
import { compileProblem, suggestSchedules } from '../../solver/index.ts';
import type { Schedule, ScheduledDay, Travel } from '../../solver/model/index.ts';
import {
  type Report,
  type Route,
  type RouteNode,
  writeDropped,
  writeReport,
} from '../../solver/report/index.ts';
import { MESSAGES } from '../messages/index.ts';
import { scheduleOf } from './finished-schedule.ts';
import type { Question } from './suggestions-question.ts';
import type { Suggestion, Suggestions } from './suggestions-schema.ts';

export { poseQuestion } from './suggestions-question.ts';

/** `schedules` are the amended plans, for a caller that must check their legs. */
export function answerQuestion(
  question: Question,
  travel: Travel,
): { schedules: Schedule[]; answer: Suggestions } {
  const { scenario, scenarioBefore, count, language, warnings } = question;
  const location = scenario.locations.length - 1;
  const finished = scheduleOf(scenario, question.result);
  const before = writeReport(scenarioBefore, travel, finished, MESSAGES[language].report);
  const proposals = suggestSchedules(compileProblem(scenario, travel), location, count);
  const amended = proposals
    .filter((proposal) => proposal.dropped.length === 0)
    .map((proposal) => amend(finished, proposal))
    .map((schedule) => ({
      schedule,
      report: writeReport(scenario, travel, schedule, MESSAGES[language].report),
    }))
    .filter(({ report }) => countViolations(report) <= countViolations(before));
  const suggestions = amended
    .map(({ report }) => describe(question, before, report))
    .sort((a, b) => a.added_cost - b.added_cost);
  const left = proposals.flatMap((proposal) => proposal.dropped);
  return {
    schedules: amended.map(({ schedule }) => schedule),
    answer: {
      suggestions,
      dropped_locations: writeDropped(scenario, left, MESSAGES[language].report),
      warnings,
    },
  };
}

/** A proposal holds only the days that change; the others keep their times. */
function amend(finished: Schedule, proposal: Schedule): Schedule {
  const slot = ({ employee, day }: ScheduledDay) => `${employee} ${day}`;
  const days = new Map([...finished.days, ...proposal.days].map((day) => [slot(day), day]));
  return { days: [...days.values()], dropped: finished.dropped };
}

const countViolations = ({ routes }: Report): number =>
  routes.flatMap(({ route }) => route.flatMap((node) => node.violations ?? [])).length;

function describe({ scenario, result }: Question, before: Report, after: Report): Suggestion {
  const { id } = scenario.locations[scenario.locations.length - 1];
  const visits = after.routes.flatMap(({ day, date, employee_id, run_number, route }) =>
    route.flatMap(({ node, ...times }, position) => {
      if (node.type !== 'location' || node.value.id !== id) return [];
      return {
        visit_index: node.value.visit_index ?? 0,
        day,
        date,
        employee_id,
        run_number,
        position,
        ...timesOf(times),
      };
    }),
  );
  // The other days are copied from the result, which alone has their actual times.
  const changes = [...visits, ...after.routes.filter((run) => run.starts_from?.id === id)];
  const isAmended = (run: Route) =>
    changes.some(({ day, employee_id }) => day === run.day && employee_id === run.employee_id);
  const routes = [...result.routes.filter((run) => !isAmended(run)), ...after.routes.filter(isAmended)];
  return {
    added_cost: after.metrics.total_cost_with_penalty - before.metrics.total_cost_with_penalty,
    visits,
    initial_routes: routes.sort((a, b) => a.day - b.day).map(toInitialRoute),
  };
}

function toInitialRoute({
  day,
  employee_id,
  run_number,
  ends_away,
  route,
}: Route): Suggestion['initial_routes'][number] {
  return {
    day,
    employee_id,
    run_number,
    ...(ends_away && { ends_away }),
    route: route.map(({ node, ...times }) => ({ node, ...timesOf(times) })),
  };
}

function timesOf({ arrival_time_s, service_start_time_s, departure_time_s }: Omit<RouteNode, 'node'>) {
  return { arrival_time_s, service_start_time_s, departure_time_s };
}
