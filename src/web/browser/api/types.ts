// The server's own types, so that a change to the API fails the page's type check.
import type { Validation as BareValidation } from '../../../http/schemas.ts';
import type { PlanningRequest } from '../../../request/schema/request.ts';

export type { DroppedLocation, Route, RouteNode } from '../../../../solver/report/index.ts';
export type { ErrorBody, ListedTask, StatusBody, TaskList } from '../../../http/schemas.ts';
export type { PlanningResult } from '../../../planning/result.ts';
export type { Extensions } from '../../../request/schema/extensions.ts';
export type { TableSettings } from '../../../sheets/settings.ts';
export type { PlanningRequest };

export type Validation = Omit<BareValidation, 'request'> & { request?: PlanningRequest };
export type Note = Validation['errors'][number];
