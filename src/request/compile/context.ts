import type { Employee, Location } from '../../../solver/model/task.ts';
import type { Findings } from '../findings.ts';
import type { PlanningRequest } from '../schema/request.ts';
import type { Calendar } from './calendar.ts';
import type { Directory } from './directory.ts';

/** What every part of the compiler reads from, and reports to. */
export interface Context {
  request: PlanningRequest;
  calendar: Calendar;
  locationIds: Directory;
  findings: Findings;
}

/** Once the locations and the team are compiled. */
export interface TaskContext extends Context {
  locations: Location[];
  employees: Employee[];
  employeeIds: Directory;
}
