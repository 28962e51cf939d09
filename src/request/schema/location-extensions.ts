import Type from 'typebox';
import { LIMITS } from '../limits.ts';
import { amount, amounts, group, id, list, optional, seconds, text } from './parts.ts';

const appointmentSchema = Type.Object({
  date: text('The day of the visit.', { format: 'date' }),
  ...optional({
    time: text('When its service starts, as 15:00.', { format: 'clock-time' }),
    employee_id: id('Who makes it.'),
  }),
});

export const locationExtensionsSchema = group("What Roundsman adds to the vendor's location.", {
  every_days: amount(
    'The wanted days between visits, in place of `visit_count`: 7, 91, 3.5 for twice a week, 1 for each working day.',
    { minimum: 1, maximum: LIMITS.intervalDays },
  ),
  importance: amount('When not everything fits, a more important location loses less.', {
    minimum: 1 / LIMITS.factor,
    maximum: LIMITS.factor,
    default: 1,
  }),
  employees: list('The only employees who may visit; by default, anyone.', id('An employee id.')),
  appointments: list('Agreed visits. The others are planned around them.', appointmentSchema),
  load: amounts(`What each visit carries, such as {"kg": 12.5}. A task may use ${LIMITS.loadNames} names.`),
  opening_hours: text(
    'Hard: the whole service lies inside them. As in OpenStreetMap: `Mo-Fr 09:00-12:30,14:00-18:00; Dec 24 off`.',
    { maxLength: LIMITS.openingHoursLength },
  ),
  parking_s: seconds('Time to park and walk in, spent once for all the visits of a stop.', { default: 0 }),
});
