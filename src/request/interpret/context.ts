import type { Employee, Location } from '../../../solver/model/index.ts';
import type { PlacedRequest } from '../addresses.ts';
import type { Findings } from '../findings.ts';
import type { Calendar } from './calendar.ts';
import type { Directory } from './directory.ts';

/** What every part of the interpreter reads from, and reports to. */
export interface Context {
  request: PlacedRequest;
  calendar: Calendar;
  locationIds: Directory;
  findings: Findings;
}

/** Once the locations and the team are interpreted. */
export interface ScenarioContext extends Context {
  locations: Location[];
  employees: Employee[];
  employeeIds: Directory;
}
