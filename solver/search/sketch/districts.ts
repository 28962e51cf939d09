// A sketch holds every leg between its sites, so a large solution is sketched one district at a time.
import { listOf } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import type { Solution } from '../../solution/solution.ts';
import { employeesOf } from './sight.ts';

/** In locations. */
const LARGEST_WHOLE = 1200;
const DISTRICT_SIZE = 700;

/** Groups of neighbouring employees, with about as many locations each. Those who do nothing are in none. */
export function drawDistricts(solution: Solution, random: Random): number[][] {
  const { problem, roster } = solution;
  const { firstVisit } = problem.locations;
  const clientsOf = roster.visitors.map(() => new Set<number>());
  roster.routeOf.forEach((route, visit) => {
    if (route >= 0) clientsOf[roster.employeeOf[visit]].add(problem.visits.location[visit]);
  });
  const left = new Set(employeesOf(solution).filter((employee) => clientsOf[employee].size > 0));
  const total = new Set(clientsOf.flatMap((clients) => [...clients])).size;
  if (total <= LARGEST_WHOLE) return [[...left]];

  const size = total / Math.ceil(total / DISTRICT_SIZE);
  const districts: number[][] = [];
  while (left.size > 0) {
    const district: number[] = [];
    const clients = new Set<number>();
    // How often each employee visits a neighbour of the district's locations.
    const contacts = new Map([[[...left][random.below(left.size)], 1]]);
    while (contacts.size > 0 && clients.size < size) {
      const [employee] = [...contacts].reduce((a, b) => (b[1] > a[1] ? b : a));
      contacts.delete(employee);
      left.delete(employee);
      district.push(employee);
      for (const client of clientsOf[employee]) {
        clients.add(client);
        for (const neighbour of listOf(problem.neighbours, client)) {
          const other = roster.employeeOf[firstVisit[neighbour]];
          if (roster.routeOf[firstVisit[neighbour]] >= 0 && left.has(other))
            contacts.set(other, (contacts.get(other) ?? 0) + 1);
        }
      }
    }
    districts.push(district);
  }
  return districts;
}
