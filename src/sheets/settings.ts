// What a table cannot say for itself. All of it is text, as it comes from a query, a form or a flag.
import Type, { type Static } from 'typebox';

const setting = (description: string) => Type.Optional(Type.String({ description }));

/** These lie over the `extensions` of a task in any format. */
export const RULE_SETTINGS = {
  lunch_minutes: setting('The length of an unpaid break, by default 30; or yes, or no.'),
  lunch_window: setting('When the break starts, by default 12:00-14:00.'),
  lunch_after_hours: setting('Only days with more work have the break; by default 6.'),
  even_spread: setting('Whether to spread visits over the period: yes or no.'),
  same_weekday: setting('The price of a change of weekday; or yes, or no.'),
  balance_employees: setting('The price of uneven hours between employees; or yes, or no.'),
  balance_days: setting('The price of uneven days; or yes, or no.'),
  day_cost: setting('The price of each day that is worked; or yes, or no.'),
  stability_day: setting('The price of moving a visit of the starting plan to another day; or yes, or no.'),
  stability_employee: setting('The price of moving one to another employee; or yes, or no.'),
  time_limit: setting("How many seconds to search; auto goes by the task's size."),
};

export const tableSettingsSchema = Type.Object({
  date: setting('For a list: the first day, as YYYY-MM-DD.'),
  planning_days: setting('For a list: how many days to plan.'),
  time_zone: setting('For a list: hours east of UTC, or a name such as Europe/Berlin.'),
  employees: setting('For a list: how many employees there are, or their ids with commas between.'),
  working_hours: setting("For a list: the employees' hours, by default 09:00-18:00."),
  working_days: setting('For a list: the days that are worked, by default mon-fri.'),
  non_working_days: setting('For a list: public holidays, with commas between.'),
  routing_mode: setting('For a list: driving (the default), truck, walking, transit or bicycle.'),
  visit_minutes: setting('How long a visit takes where its row does not say; in a list, by default 30.'),
  columns: setting('What columns mean, by heading or letter: Freq=visits_per_month;Region=unread.'),
  sheets: setting("The workbook's sheets that hold the list, with commas between."),
  hidden_rows: setting('What becomes of rows that a filter hides: read (the default) or skip.'),
  encoding: setting('The code page of a CSV file that is not Unicode, such as windows-1251.'),
  date_order: setting('How a table means 01/02/2027: dmy (day first) or mdy (month first).'),
  decimal: setting("A table's decimal mark, where 1.234 leaves it open: point or comma."),
  ...RULE_SETTINGS,
});

export type TableSettings = Static<typeof tableSettingsSchema>;
