// Whether a visit that no day trip can make might be made with nights away.
import { listOf, type Problem } from '../model/problem.ts';
import { allowsDay } from '../rules/location/days.ts';
import { mayMake } from '../rules/location/visitors.ts';
import type { EditablePlan } from '../solution/editable-plan.ts';
import { Away } from '../state/workday.ts';

/** It hopes for the best: that the other days of the trip find visits along the way. */
export function isInReachOfTrip(plan: EditablePlan, visit: number): boolean {
  const { problem, roster } = plan;
  if (!problem.hasNightsAway) return false;
  return typicalEmployees(problem).some((employee) => {
    if (roster.visitors[employee].terms.nightsAway.mostInARow === 0) return false;
    if (!mayMake(problem, visit, employee)) return false;
    for (let day = 0; day < problem.dayCount; day++)
      if (allowsDay(problem, visit, day) && fitsTripOver(plan, visit, employee, day)) return true;
    return false;
  });
}

function typicalEmployees({ employees: { members } }: Problem): number[] {
  return Array.from({ length: members.starts.length - 1 }, (_, kind) => listOf(members, kind)[0]);
}

function fitsTripOver(plan: EditablePlan, visit: number, employee: number, day: number): boolean {
  const { problem, roster } = plan;
  const index = employee * problem.dayCount + day;
  if (!plan.isOpen(index)) return false;
  const { legs, start, finish, terms, serviceMultiplier } = roster.visitors[employee];
  const place = problem.visits.location[visit];
  const [outS, backS] = [legs.secondsBetween(start, place), legs.secondsBetween(place, finish)];
  const spareS = plan.route(index).workday.hardRoomS - problem.visits.serviceS[visit] * serviceMultiplier;

  /** By the number of nights: the room of the working days that lie straight before this one, or after it. */
  function roomsBeside(step: 1 | -1): number[] {
    const rooms = [0];
    for (let other = day + step; other >= 0 && other < problem.dayCount; other += step) {
      if (rooms.length > terms.nightsAway.mostInARow || !plan.isOpen(index - day + other)) break;
      rooms.push(rooms[rooms.length - 1] + plan.route(index - day + other).workday.hardRoomS);
    }
    return rooms;
  }

  const roomsAfter = roomsBeside(1);
  return roomsBeside(-1).some((beforeS, before) =>
    roomsAfter.some(
      (afterS, after) =>
        before + after > 0 &&
        before + after <= terms.nightsAway.mostInARow &&
        Math.max(0, outS - beforeS) + Math.max(0, backS - afterS) <= spareS &&
        fitsDay(plan, visit, index, (before > 0 ? Away.start : 0) | (after > 0 ? Away.end : 0)),
    ),
  );
}

/** After a night away, the day starts at the visit's own door. */
function fitsDay(plan: EditablePlan, visit: number, index: number, away: number): boolean {
  const place = plan.problem.visits.location[visit];
  const route = plan.trial(plan.route(index));
  route.setEnds(route.workday.withEnds(away), place);
  route.insert(1, visit, place, 0);
  plan.pricer.price(route);
  return route.cost < Infinity;
}
