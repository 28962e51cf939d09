import type { Id } from '../../solver/model/index.ts';
import type { RequestLocation } from '../request/schema/location.ts';

export const extensionsOf = (location?: RequestLocation) =>
  location?.extensions as
    | (RequestLocation['extensions'] & { appointments?: { date: string; employee_id?: Id }[] })
    | undefined;
