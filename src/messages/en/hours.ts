// Faults and warnings about opening hours.

export const hours = {
  unreadable: (rest: string, position: number) =>
    `These opening hours cannot be read ${rest ? `from "${rest}" (character ${position})` : 'as they end too soon'}. ` +
    'Write them like "Mo-Fr 09:00-12:30,14:00-18:00; Sa 09:00-13:00; Dec 24 off".',
  neverOpen:
    'By these hours it is closed on every day of the period. A day that no rule opens is closed: to close only ' +
    'some days, begin with "24/7;".',
  replaced:
    'A rule after ";" replaces the earlier hours of its days, so some of these hours never count. To keep both, ' +
    'join them with a comma: "Mo-Fr 09:00-12:00,14:00-18:00".',
  unknownHolidays:
    'Public holidays (PH) are not known, so they count as ordinary days. List them in `options.non_working_days`, ' +
    'or name their dates here, as in "Dec 25 off".',
};
