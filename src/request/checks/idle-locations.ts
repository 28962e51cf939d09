import type { Location } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import { locationSchema } from '../schema/location.ts';
import { idleCheck } from './idle-rule.ts';

const TIME_PENALTIES = 'penalty.early penalty.late penalty.out_of_time';

const hasNoGap = ({ visits, gaps }: Location) =>
  visits.length === 1 && gaps.lastVisitDay === undefined && gaps.everyDays === undefined;

export const checkLocation = idleCheck<Location>(locationSchema, [
  {
    fields: `visit_count visits allowed_days denied_days preferred_days mandatory_days min_days_between_visits
      max_days_between_visits last_visit_date priority required_tags optional_tags max_distinct_visitors load_types
      shipment_size custom_value use_in_proximity cost.additional_visitors penalty.drop penalty.visit_count
      penalty.preferred_days penalty.min_days_between_visits penalty.max_days_between_visits
      penalty.max_distinct_visitors extensions.load extensions.parking_s extensions.every_days
      extensions.importance extensions.appointments extensions.employees`,
    when: ({ isBase }) => isBase,
    because: TEXTS.idle.onBase,
  },
  { fields: 'shared_with_company_ids', when: () => true, because: TEXTS.idle.noSharing },
  {
    fields: `hard_window ${TIME_PENALTIES}`,
    when: ({ windows }) => windows.length === 0,
    because: TEXTS.idle.without('time_window', 'time_windows'),
  },
  {
    fields: TIME_PENALTIES,
    when: ({ windows }, { scenario }) =>
      !scenario.minimizeLatenessRisk &&
      windows.every(({ open, close, hardOpen, hardClose }) => open === hardOpen && close === hardClose),
    because: TEXTS.idle.hardWindows,
  },
  {
    fields: 'min_days_between_visits penalty.min_days_between_visits',
    when: hasNoGap,
    because: TEXTS.idle.oneVisit,
  },
  {
    fields: 'max_days_between_visits penalty.max_days_between_visits',
    when: (location) => hasNoGap(location) && !location.gaps.reachEnds,
    because: TEXTS.idle.gapAddsNoVisit,
  },
  {
    fields: 'penalty.min_days_between_visits',
    when: ({ gaps }) => gaps.minDays === 1,
    because: TEXTS.idle.without('min_days_between_visits'),
  },
  {
    fields: 'penalty.max_days_between_visits',
    when: ({ gaps }) => gaps.maxDays === Infinity,
    because: TEXTS.idle.without('max_days_between_visits'),
  },
  {
    fields: 'last_visit_date',
    // A replan sets it for every location.
    when: ({ gaps }, { request }) =>
      gaps.minDays === 1 && gaps.maxDays === Infinity && !request.extensions?.previous,
    because: TEXTS.idle.without('min_days_between_visits', 'max_days_between_visits'),
  },
  {
    fields: 'penalty.preferred_days',
    when: ({ visits }) => visits.length > 0 && visits.every((visit) => !visit.preferredDays),
    because: TEXTS.idle.without('preferred_days'),
  },
  {
    fields: 'penalty.drop penalty.visit_count',
    when: ({ visits }) => visits.length > 0 && visits.every((visit) => visit.drop !== undefined),
    because: TEXTS.idle.replacedBy('visits[].drop'),
  },
  {
    fields: 'max_distinct_visitors penalty.max_distinct_visitors cost.additional_visitors',
    when: ({ visits, gaps }) => visits.length === 1 && gaps.everyDays === undefined,
    because: TEXTS.idle.oneVisit,
  },
  {
    fields: 'penalty.max_distinct_visitors',
    when: (_, { request }) => !request.options.allow_multiple_visitors,
    because: TEXTS.idle.without('options.allow_multiple_visitors'),
  },
  {
    fields: 'cost.additional_visitors',
    when: ({ maxEmployees }) => maxEmployees <= 1,
    because: TEXTS.idle.oneVisitor,
  },
  {
    fields: 'load_types',
    when: (_, facts) => !facts.hasLoadRules,
    because: TEXTS.idle.without('incompatible_load_types'),
  },
  { fields: 'custom_value', when: (_, facts) => !facts.hasExpressions, because: TEXTS.idle.noExpression },
]);
