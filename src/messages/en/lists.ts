// How a customer list was read: its columns, the rows that were left out, and the defaults.
import { clip, listed, quote } from '../phrases.ts';

const set = (column: string, meaning: string) =>
  `set columns to ${JSON.stringify(`${clip(column)}=${meaning}`)}`;

const skipped = {
  total: 'a total',
  note: 'a title or a note',
  noPlace: 'no coordinates and no address',
  noVisit: 'no visit is asked for',
  otherDays: 'none of its days of the month is in the period',
  inactive: 'not active',
  hidden: 'hidden',
  repeated: 'the same customer as an earlier row, to which its days, employees and comments are added',
};

export interface ColumnReading {
  column: string;
  meaning: string;
  sample: string;
  value?: string;
}

export const lists = {
  meanings: {
    id: 'Id',
    title: 'Name',
    lat: 'Latitude',
    lon: 'Longitude',
    point: 'Latitude, longitude',
    lon_lat: 'Longitude, latitude',
    address: 'Address',
    street: 'Street',
    street_type: 'Kind of street',
    house_number: 'House number',
    postcode: 'Postcode',
    town: 'Town',
    region: 'State or province',
    country: 'Country',
    phone: 'Phone',
    comments: 'Comments',
    frequency: 'Frequency, in words',
    visits_per_week: 'Visits a week',
    visits_per_month: 'Visits a month',
    visits_per_year: 'Visits a year',
    visit_count: 'Visits in the period',
    every_days: 'Days between visits',
    every_weeks: 'Weeks between visits',
    every_months: 'Months between visits',
    last_visit_date: 'Last visit',
    duration: 'Length of a visit',
    duration_minutes: 'Length in minutes',
    duration_hours: 'Length in hours',
    duration_seconds: 'Length in seconds',
    opening_hours: 'Opening hours',
    opens: 'Opens at',
    closes: 'Closes at',
    closed_hours: 'Closed for lunch',
    visit_days: 'Days of visits',
    open_days: 'Days when open',
    closed_days: 'Days when closed',
    preferred_days: 'Preferred days',
    monday: 'Monday',
    tuesday: 'Tuesday',
    wednesday: 'Wednesday',
    thursday: 'Thursday',
    friday: 'Friday',
    saturday: 'Saturday',
    sunday: 'Sunday',
    visit_weeks: 'Weeks of visits',
    week_1: 'Week 1',
    week_2: 'Week 2',
    week_3: 'Week 3',
    week_4: 'Week 4',
    employees: 'Employee',
    class: 'Class (A, B, C)',
    active: 'Active or not',
    inactive: 'Blocked or not',
    type: 'Base or customer',
    unread: 'Not read',
  },
  values: {
    everyDays: (days: number) => (days === 1 ? 'every working day' : `every ${days} days`),
    visitCount: (count: number) => `${count} in the period`,
    minutes: (minutes: number) => `${minutes} min`,
    importance: (importance: number) => `importance ${importance}`,
    ofMonth: (days: string, places: number[]) =>
      `${days}: ${places.map((place) => (place < 0 ? 'the last' : `no. ${place}`)).join(' and ')} of each month`,
    weekdays: 'Mon Tue Wed Thu Fri Sat Sun',
    base: 'a base',
    customer: 'a customer',
    yes: 'yes',
    no: 'no',
  },

  counts: (locations: number, skipped: number, employees: number) =>
    `Locations: ${locations}. Skipped rows: ${skipped}. Employees: ${employees || 'hired as needed'}.`,

  noPlaces: (headings: string[]) =>
    `No table of locations was found. It needs columns of coordinates (Latitude and Longitude, or point.lat and point.lon) or of addresses.${headings.length > 0 ? ` The headings that were seen: ${listed(headings)}. Name the right ones in the columns setting, as in "C=lat;D=lon".` : ''}`,
  notDegrees: (sample: string) =>
    `${quote(sample)} is not in degrees of latitude and longitude, as 52.52 is. Convert the coordinates to WGS 84.`,
  hiddenSheet: 'The sheet is hidden, so it is not read. To read it, name it in the sheets setting.',
  severalSheets: (names: string[]) =>
    `The sheets ${listed(names)} are read as one list. If each belongs to one employee, ${set('sheet', 'employees')}.`,
  strayQuote: 'A quotation mark opens a value here and would swallow the rows below, so it is left out.',

  readings: (readings: ColumnReading[]) =>
    `These columns were recognised: ${readings.map(({ column, meaning, sample, value }) => `${quote(column)} as ${meaning} (${quote(sample)}${value && value !== sample ? ` is ${clip(value)}` : ''})`).join('; ')}.`,
  guessedByValues: (meaning: string, column: string) =>
    `The column is read as ${meaning} by its values alone. If that is wrong, ${set(column, 'unread')}.`,
  unreadColumn: (column: string, likely?: string) =>
    `The column is not read.${likely ? ` If it means ${likely}, ${set(column, likely)}.` : ''}`,
  misfit: (sample: string, meaning: string) =>
    `The column is not read: values such as ${quote(sample)} do not fit ${meaning}.`,
  readElsewhere: (meaning: string, other: string) =>
    `The column is not read: ${quote(other)} gives ${meaning} already.`,
  noSuchColumn: (name: string, known: string[]) =>
    `No column is called ${quote(name)}. The list has ${listed(known)}.`,
  noSuchMeaning: (name: string, known: string[]) =>
    `${quote(name)} is not a meaning. Use a field of a location, or one of ${known.join(', ')}.`,
  bareFrequency: (sample: string, column: string) =>
    `${quote(sample)} could be a number of visits, or the time between them. Say which: ${set(column, 'visits_per_month')}, or use visits_per_week, visits_per_year, visit_count (in the period), every_days, every_weeks or every_months.`,
  priorityOrdersDays: (column: string) =>
    `A priority is an order in time: all visits with a smaller number are made on earlier days, whatever their rhythm. If it says who matters most, ${set(column, 'class')}.`,
  fewSeconds: (seconds: number, column: string) =>
    `The column is in seconds, so a visit takes ${seconds} s. If it holds minutes, ${set(column, 'duration_minutes')}.`,
  guessedUnit: (isHours: boolean, column: string) =>
    `The numbers have no unit, and by their size are read as ${isHours ? 'hours' : 'seconds'}. If they are minutes, ${set(column, 'duration_minutes')}.`,
  dayNumbers: (sample: string, column: string) =>
    `Numbers such as ${quote(sample)} count days of the period from 0, and are not weekdays. If 1 is Monday, ${set(column, 'open_days')}, or use closed_days or visit_days.`,
  weekdayNumbers: (sample: string) =>
    `Numbers such as ${quote(sample)} are read as weekdays, with 1 for Monday.`,
  visitEachDay:
    'The list has no frequency, so each day that a row names gets a visit every week. If one visit on any of them is meant, add a column of frequencies.',
  weeksOfCycle: (cycle: number) =>
    `Weeks count from the first day of the period. With no frequency, they repeat every ${cycle} weeks.`,
  singleVisits: (count: number) =>
    `A row with no frequency gets one visit. The list has ${count}, starting with this one.`,
  sections: (sample: string) =>
    `Titles between the rows, such as ${quote(sample)}, are not read. If they name employees, ${set('section', 'employees')}.`,
  numberedClasses: 'Class 1 is read as the most important, and 5 as the least.',
  rangeOfDays: (sample: string) =>
    `${quote(sample)} is read as all the days from the one to the other. If it means two days, write a slash between them.`,
  unreadAside: (sample: string) =>
    `The brackets in ${quote(sample)} are not read, only the frequency beside them.`,
  daysOfVisits: (column: string) =>
    `The days are read as those of the visits. If no visit may be made on them, ${set(column, 'closed_days')}.`,
  lateLastVisits: (eve: string, count: number) =>
    `A last visit that is not before the period counts as made on ${eve}. The list has ${count}, starting with this one.`,
  numberedEmployees: (column: string) =>
    `The numbers are read as the ids of employees. If they count the customer's staff, ${set(column, 'unread')}.`,
  unsureHeading: (meaning: string, column: string) =>
    `The column is read as ${meaning}, though a word of its heading is not known. If that is wrong, ${set(column, 'unread')}.`,
  westByO: 'The letter O is read as west. If it stands for east, write E.',
  swapped: 'Most latitudes lie beyond 90°, so latitude and longitude are read the other way round.',

  notUnderstood: (text: string) => `${quote(text)} is not understood.`,
  unreadableCells: (text: string, count: number) =>
    `${quote(text)} is not understood, so the cell counts as empty.${count > 1 ? ` The column has ${count} such cells.` : ''}`,
  skipped,
  skippedRows: (reason: keyof typeof skipped, rows: number[], count: number) =>
    `${count === 1 ? 'The row is skipped' : `${count} rows are skipped (${rows.join(', ')}${count > rows.length ? ', …' : ''})`}: ${skipped[reason]}.`,
  allSkipped: (reason: keyof typeof skipped) =>
    `Every row is skipped. The reason for this one: ${skipped[reason]}.`,
  aboveHeader: (count: number) =>
    `Rows above the headings are not read: ${count} with values, starting with this one.`,
  hiddenRows: (count: number) =>
    `Hidden or filtered rows are planned too: ${count}, starting with this one. To leave them out, set hidden_rows to skip.`,
  renamedRows: (id: string, count: number) =>
    `The row's id is missing or taken, so it gets the id ${quote(id)}.${count > 1 ? ` The list has ${count} such rows.` : ''}`,
  noPoint: 'The row has no usable coordinates.',

  usualLength: (minutes: number, count: number) =>
    `Visits with no length take ${minutes} minutes. Rows that have none: ${count}. Set visit_minutes to change that.`,
  addedToTeam: (name: string) => `${quote(name)} is not in the employees setting, and is added to the team.`,
  notOnStaff: (name: string) =>
    `${quote(name)} is not on the employees sheet, so no location can be tied to that name.`,
  largerTeam: (count: number) => `The list names ${count} employees, and all of them are planned.`,
};
