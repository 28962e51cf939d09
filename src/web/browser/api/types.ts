// The server's own types, so that a change to the API fails the page's type check.
import type { DroppedLocation, Report, Route, RouteNode } from '../../../../solver/report/index.ts';
import type { Validation as BareValidation } from '../../../http/schemas.ts';
import type { Lookup as BareLookup } from '../../../request/schema/geocoded.ts';
import type { RequestLocation } from '../../../request/schema/location.ts';
import type { PlanningRequest } from '../../../request/schema/request.ts';

export type { ErrorBody, ListedTask, StatusBody, TaskList } from '../../../http/schemas.ts';
export type { PlanningResult } from '../../../planning/result.ts';
export type { Suggestion, Suggestions } from '../../../planning/suggestions-schema.ts';
export type { Replan } from '../../../replan/schema.ts';
export type { RequestEmployee } from '../../../request/schema/employee.ts';
export type { Extensions } from '../../../request/schema/extensions.ts';
export type { TableCheck } from '../../../sheets/lists/check.ts';
export type { TableSettings } from '../../../sheets/settings.ts';
export type { DroppedLocation, PlanningRequest, RequestLocation, Route, RouteNode };

export type Validation = Omit<BareValidation, 'request'> & { request?: PlanningRequest };
export type Lookup = BareLookup & { doubt?: string };
export type Point = NonNullable<RequestLocation['point']>;
export type Violation = NonNullable<RouteNode['violations']>[number];
export type PriceLine = Report['cost_breakdown'][number]['name'];
export type Appointment = NonNullable<NonNullable<RequestLocation['extensions']>['appointments']>[number];
export type BrokenGap = NonNullable<Report['broken_gaps']>[number];
export type OverdueLocation = NonNullable<Report['overdue_locations']>[number];
export type Note = Validation['errors'][number];
