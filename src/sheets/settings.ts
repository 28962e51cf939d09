// What a table cannot say for itself. All of it is text, as it comes from a query, a form or a flag.
import Type, { type Static } from 'typebox';

const setting = (description: string) => Type.Optional(Type.String({ description }));

export const tableSettingsSchema = Type.Object({
  date: setting('For a CSV file: the first day, as YYYY-MM-DD.'),
  planning_days: setting('For a CSV file: how many days to plan.'),
  time_zone: setting('For a CSV file: hours east of UTC, or a name such as Europe/Berlin.'),
  employees: setting('For a CSV file: how many employees there are, or their ids with commas between.'),
  working_hours: setting("For a CSV file: the employees' hours, by default 09:00-18:00."),
  working_days: setting('For a CSV file: the days that are worked, by default mon-fri.'),
  routing_mode: setting('For a CSV file: driving (the default), truck, walking, transit or bicycle.'),
  encoding: setting('The code page of a CSV file that is not Unicode, such as windows-1251.'),
  date_order: setting('How a table means 01/02/2027: dmy (day first) or mdy (month first).'),
  decimal: setting("A table's decimal mark, where 1.234 leaves it open: point or comma."),
});

export type TableSettings = Static<typeof tableSettingsSchema>;
