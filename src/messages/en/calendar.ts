// The words in a calendar's events.

export const calendar = {
  visits: 'Visits',
  break: 'Break',
  phone: 'Phone',
  employee: 'Employee',
  location: 'Location',
  open: 'Open',
  travel: 'Travel, min',
  startsFrom: 'Sets out from the night at',
  nightAway: 'Night away after this visit',
  parking: 'Of which parking, min',
  load: 'Load',
};
