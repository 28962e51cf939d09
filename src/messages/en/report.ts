// What a result says in words: why each visit is dropped, and the plan's warnings.
import type { Particulars, Wording } from '../../../solver/report/index.ts';
import { aside, capacityFields } from '../phrases.ts';

const shipment = ({ location: { units }, load }: Particulars) =>
  [(units > 0 || !load) && `units: ${units}`, load].filter(Boolean).join(', ');

export const report: Wording = {
  impossibleAlone: 'Impossible even alone',
  didNotFit: 'Did not fit',
  reasons: {
    NO_EMPLOYEE_WITH_TAGS: ({ tags, location }) =>
      `no employee${location.employees ? ' in its extensions.employees' : ''} has all the required tags${aside(tags)}. ` +
      "Add them to an employee's tags, check excluded_tags, or shorten required_tags.",
    NO_EMPLOYEE_IN_ZONE: ({ zones }) =>
      `no suitable employee may work where it lies (${zones ? `zones: ${zones}` : 'outside every zone'}). ` +
      'Check its point, and allowed_zones, forbidden_zones and avoid_zones.',
    NO_WORKING_DAY: ({ allowedDates }) =>
      `no suitable employee works on a day that it allows (${allowedDates || 'it allows no day of the period'}). ` +
      'Change its allowed_days or denied_days, or add a working day.',
    OVER_CAPACITY: (visit) =>
      `its shipment (${shipment(visit)}) is more than any suitable employee can carry. ` +
      `Raise ${capacityFields(visit)}, or split the shipment.`,
    UNREACHABLE: ({ point }) =>
      `there is no way to its point (${point}) or back from it. ` +
      'Check the coordinates, and its row and column if the task has matrices.',
    RIDE_TOO_LONG: ({ point }) =>
      `the public transport ride to or from its point (${point}) is too long. ` +
      'Raise max_public_transport_edge_duration_s, or give an employee a nearer base.',
    WINDOW_OUTSIDE_SHIFT: ({ hardWindows, serviceMinutes }) =>
      `within their shift, no suitable employee can serve it for ${serviceMinutes} min inside its hard window` +
      `${aside(hardWindows)}. Widen the window or the shift, or make the window soft.`,
    LONGER_THAN_SHIFT: ({ serviceMinutes }) =>
      `its ${serviceMinutes} min of service, with the way there and back, take longer than any suitable ` +
      "employee's day may last. Lengthen a shift, allow nights_away, shorten service_duration_s, or check its point.",
    NO_ROOM_FOR_BREAK: ({ serviceMinutes }) =>
      `its ${serviceMinutes} min of service and the travel leave no room for a required break. ` +
      "Lengthen the shift by the break, widen the break's time_window, or raise its after_work_s.",
    OUTSIDE_OPENING_HOURS: ({ location: { openingHours }, serviceMinutes }) =>
      `on no day that it allows can a suitable employee serve it for ${serviceMinutes} min within their shift and ` +
      `the opening hours of the location${aside(openingHours ?? '')} and their base. ` +
      'Check opening_hours and any hard window, allow more days, or move a shift.',
    NO_ROOM_IN_SPLIT_SHIFT: ({ serviceMinutes }) =>
      `its ${serviceMinutes} min of service and the travel fit into no one part of a suitable employee's split ` +
      'shift. Lengthen a part, join the parts on one day, or split the visit.',
    NO_TIME_TO_PARK: ({ serviceMinutes, parkingMinutes }) =>
      `its ${serviceMinutes} min of service would fit, but not after ${parkingMinutes} min of parking. ` +
      'Lower parking_s at its address, or widen its window or a shift.',

    NO_DAY_LEFT: ({ location }) =>
      `the location's visits (${location.visits.length}) are made in order and one a day, and the others leave ` +
      `no suitable working day for this one${aside(location.openingHours ?? '', 'open: ')}. ` +
      'Allow more days, lengthen the period, or lower visit_count.',
    MANDATORY_DAY_UNAVAILABLE: ({ mandatoryDates }) =>
      `it is reserved for one of the mandatory days${aside(mandatoryDates)}, and nobody can make it then. ` +
      'Free a suitable employee on that day, or change mandatory_days.',
    SAME_EMPLOYEE_REQUIRED: ({ location: { maxEmployees } }) =>
      `${maxEmployees === 1 ? 'the same employee' : `at most ${maxEmployees} employees`} must make all the ` +
      "location's visits, and only another one could make this visit. " +
      'Raise max_distinct_visitors (and any max_total_employees), or set allow_multiple_visitors.',
    HIGHER_PRIORITY_DROPPED: ({ location }) =>
      `its priority is ${location.priority}, and a visit with a smaller value is dropped. ` +
      'Make room for that visit first, or give both the same priority.',
    PRIORITY_ORDER: ({ location }) =>
      `its priority is ${location.priority}, and no suitable employee has a day for it after their visits of ` +
      'smaller values and before those of larger ones. Add days or employees, or use fewer priorities.',
    BASE_EMPLOYEE_LIMIT: () =>
      'the employees who could make it work from a base that has all the employees it may have. ' +
      "Raise the base's max_total_employees.",
    NO_CAPACITY_LEFT: (visit) =>
      `no suitable day has capacity left for its shipment (${shipment(visit)}). ` +
      `Raise ${capacityFields(visit)}, add employees or days, or set extensions.reloads with max_runs.`,
    NO_RUN_LEFT: (visit) =>
      `no run has capacity left for its shipment (${shipment(visit)}), and nobody may reload once more. ` +
      `Raise max_runs or ${capacityFields(visit)}, or add employees or days.`,
    INCOMPATIBLE_WITH_ROUTES: ({ loadTypesAndZones }) =>
      `its load types or zones${aside(loadTypesAndZones)} are incompatible with the runs that it could join. ` +
      'Raise max_runs, add employees or days, or relax incompatible_load_types and incompatible_zones.',
    EDGE_LIMIT: ({ point }) =>
      `the legs between its point (${point}) and the planned visits are closed or over a limit. Raise ` +
      'max_edge_distance_m, max_edge_duration_s or the between_days limits, or add an employee.',
    NO_TIME_LEFT: ({ serviceMinutes, hardWindows }) =>
      `no suitable employee has time left for its ${serviceMinutes} min of service and the travel` +
      `${aside(hardWindows, 'hard window: ')}. Add employees or days, or lengthen the shifts.`,
    NO_TIME_WHILE_OPEN: ({ location: { openingHours }, serviceMinutes }) =>
      `no suitable employee has time left for its ${serviceMinutes} min of service and the travel while it is open` +
      `${aside(openingHours ?? '')}. Add employees in those hours, or widen opening_hours.`,
    NO_HOURS_LEFT_IN_WEEK: ({ serviceMinutes }) =>
      `a suitable employee has time in a day for its ${serviceMinutes} min of service and the travel, but not ` +
      'in their hours for that week. Raise max_week_s, allow days in other weeks, or add an employee.',
    NO_TRIP_FITS: () =>
      'no day trip can make it, and no trip with nights away was found that fits and is worth its price. Each day ' +
      'of a trip needs a visit. Raise nights_away.most_in_a_row or penalty.drop, free working days that follow ' +
      'each other, or add a visit near it or on the way.',
    ROUTES_FIXED: ({ location }) =>
      'the days on which it could be made are fixed. Release one of them, or add the visit to a fixed route.' +
      (location.visits.length > 1
        ? " A location's visits go in order, so it cannot follow a later one. To make it up, list it under `missed` in a replan."
        : ''),

    CHEAPER_TO_DROP: ({ dropPenalty }) =>
      `Cheaper to drop: making the visit would cost more than it saves in drop penalties (${dropPenalty} for ` +
      'this visit alone). Raise its drop penalty to have it made.',
    FIXED_DROP: () =>
      'Dropped on request: it is pinned in initial_dropped_locations. ' +
      'Clear its fixed_drop, or options.fixed_drops, to have it planned.',
    SEARCH_TIME_LIMIT: () =>
      'Not planned for want of time: the search ended before it placed this visit. ' +
      'Raise extensions.time_limit_s, or let the search finish.',
  },
  lostAppointment: (date) => `It is the appointment on ${date}, whose day, time and employee are hard.`,
  longDays: ({ employee, count, date, minutes }) =>
    `Employee ${employee} works over an hour past the soft end of the day (such days: ${count}; the worst is ` +
    `${date}, by ${minutes} min). Set hard_window or hard_max_finish_time to forbid it, or raise the late penalty.`,
  brokenRules: ({ location, rules }) =>
    `A pinned visit to ${location} breaks a hard rule (${rules}). Release the pin, or relax the rule.`,
};
