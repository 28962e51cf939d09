import { employeeOf, NONE, surchargeOf, visitCountOf } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import { countVisitors } from '../../rules/location/visitors.ts';
import type { Solution } from '../../solution/solution.ts';
import { IndexSet } from '../../state/index-set.ts';
import type { InsertionPolicy } from './policy.ts';

/** With so few employees all are asked. Where any of them may make any visit, no one has a territory to go by. */
const FEW_EMPLOYEES = 4;
const FEW_IF_POOLED = 16;
/** Neighbours are looked at until their visitors' routes have this many positions, or until there were this many. */
const ENOUGH_POSITIONS = 400;
const ENOUGH_NEIGHBOURS = 24;
const NEAR_BASE_CHANCE = 0.15;
const ANY_EMPLOYEE_CHANCE = 0.02;

/** Picks the employees whose routes are worth a look for a location. */
export class Candidates {
  readonly employees: IndexSet;
  /** How many of them, from the first, already visit the location. */
  present = 0;
  private location = NONE;
  /** The positions on their routes. */
  private positions = 0;

  constructor(
    private readonly solution: Solution,
    private readonly policy: InsertionPolicy,
    private readonly random: Random,
  ) {
    this.employees = new IndexSet(solution.problem.employeeCount);
  }

  gather(location: number): void {
    const { problem, roster } = this.solution;
    const { firstVisit, maxEmployees } = problem.locations;
    this.location = location;
    this.positions = 0;
    this.employees.clear();
    for (let visit = firstVisit[location]; visit < firstVisit[location + 1]; visit++) {
      if (roster.routeOf[visit] >= 0) this.add(roster.employeeOf[visit]);
    }
    this.present = this.employees.size;
    const limited = maxEmployees[location] < visitCountOf(problem, location);
    if (limited && countVisitors(roster, location) >= maxEmployees[location]) return;

    this.addFormerVisitors();
    if (this.policy.keepsEmployee && maxEmployees[location] === 1 && this.employees.size > 0) return;
    const pooled = !limited && problem.dayCount > 1 && maxEmployees[location] > 1;
    const few = pooled ? FEW_IF_POOLED : FEW_EMPLOYEES;
    if (this.policy.asksEveryone || problem.employeeCount <= few) {
      for (let employee = 0; employee < problem.employeeCount; employee++) this.add(employee);
      return;
    }
    this.addNeighboursVisitors();
    this.addByBase();
    if (this.random.chance(ANY_EMPLOYEE_CHANCE)) this.add(this.random.below(problem.employeeCount));
  }

  private addFormerVisitors(): void {
    const { problem, touchedVisits, formerRoute } = this.solution;
    const { firstVisit } = problem.locations;
    for (let visit = firstVisit[this.location]; visit < firstVisit[this.location + 1]; visit++) {
      if (touchedVisits.has(visit) && formerRoute[visit] >= 0)
        this.add(employeeOf(problem, formerRoute[visit]));
      if (problem.visits.appointee[visit] !== NONE) this.add(problem.visits.appointee[visit]);
      if (problem.visits.earlierRoute[visit] !== NONE)
        this.add(employeeOf(problem, problem.visits.earlierRoute[visit]));
    }
  }

  private addNeighboursVisitors(): void {
    const { problem, roster } = this.solution;
    const { starts, items } = problem.neighbours;
    const { firstVisit } = problem.locations;
    const first = starts[this.location];
    for (let slot = first; slot < starts[this.location + 1] && this.positions < ENOUGH_POSITIONS; slot++) {
      if (slot - first >= ENOUGH_NEIGHBOURS && this.employees.size > 1) return;
      const neighbour = items[slot];
      for (let visit = firstVisit[neighbour]; visit < firstVisit[neighbour + 1]; visit++) {
        if (roster.routeOf[visit] >= 0) this.add(roster.employeeOf[visit]);
      }
    }
  }

  /** An idle employee from each of the nearest bases, and now and then a busy one. */
  private addByBase(): void {
    const { starts, items } = this.solution.problem.nearKinds;
    const first = starts[this.location];
    const count = starts[this.location + 1] - first;
    for (let rank = 0; rank < count; rank++) {
      if (rank < 2) this.addMember(items[first + rank], true);
      if (this.employees.size < 2) this.addMember(items[first + rank], false);
    }
    if (count > 0 && this.random.chance(NEAR_BASE_CHANCE))
      this.addMember(items[first + this.random.below(count)], false);
  }

  private addMember(kind: number, idle: boolean): void {
    const { problem, roster, scope } = this.solution;
    const { starts, items } = problem.employees.members;
    const count = starts[kind + 1] - starts[kind];
    let slot = count > 1 ? this.random.below(count) : 0;
    for (let left = count; left > 0; left--) {
      const employee = items[starts[kind] + slot];
      if (scope.employees[employee] && (!idle || roster.workedDays[employee] === 0)) {
        this.add(employee);
        return;
      }
      slot = slot + 1 === count ? 0 : slot + 1;
    }
  }

  private add(employee: number): void {
    const { problem, roster, scope } = this.solution;
    if (this.employees.has(employee) || employee === this.policy.banned || !scope.employees[employee]) return;
    if (roster.workedDays[employee] === 0 && roster.hiredCount >= this.solution.mostHired) return;
    if (surchargeOf(problem, this.location, employee) === Infinity) return;
    this.employees.add(employee);
    this.positions += roster.visitsOf[employee] + problem.employees.availableDays[employee];
  }
}
