// Changing a finished plan on the page: the forms, what a change costs, and the history.
import { counted } from './counted.ts';

export const replan = {
  actions: 'Change the plan',
  showEffect: 'Show what changes',
  nextPeriod: 'Plan the next period',

  visit: {
    change: (name: string, date: string) => `Change the visit to ${name} on ${date}`,
    dragHint: 'Drag a visit onto the calendar, or press its handle.',
    moveTo: 'Move it to',
    move: 'Move',
    notMoved: 'Choose another day or employee.',
    made: 'This visit is in the past, and counts as made.',
    missed: 'Mark as missed',
  },

  today: {
    title: 'Replan from today',
    hint: 'Earlier visits count as made, unless you tick them. The rest changes as little as it can.',
    date: 'Today',
    missed: 'Missed visits',
    find: 'Find a visit',
    findBy: 'Location, employee, day',
    none: 'No visit is planned before then.',
    ticked: (count: number) => `${count} ticked`,
  },

  away: {
    title: 'Employee away',
    hint: 'Their visits go to other days or to colleagues.',
    from: 'First day away',
    to: 'Last day away',
    standIn: 'Colleagues may stand in at their regular customers',
    mark: 'away',
  },

  appointment: {
    title: 'Set an appointment',
    hint: "It becomes one of the location's visits, and the day is planned around it.",
    time: 'Time, if agreed',
    choose: 'Choose…',
    anyone: 'Anyone',
    badge: 'Appointment',
    release: 'Release the appointment',
  },

  customer: {
    title: 'Add a customer',
    name: 'Name',
    address: 'Address',
    point: 'Latitude, longitude',
    pointHint: 'Click the map, or paste coordinates.',
    badPoint: 'Give a latitude and a longitude, such as 52.52, 13.40.',
    minutes: 'Minutes for a visit',
    howOften: 'How often',
    once: 'Once in the period',
    everyWeeks: (weeks: number) => (weeks === 1 ? 'Every week' : `Every ${weeks} weeks`),
    suggest: 'Find the cheapest days',
    suggestions: 'Cheapest first',
    add: 'Add',
    addOn: (days: string) => `Add: ${days}`,
    noRoom: 'There is no room for this customer unless other visits move.',
    addAnyway: 'Add, and let visits move',
  },

  draft: {
    title: 'Unsaved changes',
    badge: 'Not saved',
    moved: (name: string, slot: string) => `${name} moves to ${slot}`,
    added: (name: string, slot: string) => `${name} is added on ${slot}`,
    dropped: (name: string, slot: string) => `${name} loses its visit on ${slot}`,
    several: (count: number) => `${counted(count, 'visit')} change`,
    none: 'No visit changes its day or employee',
    forbidden: 'Not allowed',
    cost: (difference: string) => `Cost ${difference}`,
    drops: (difference: string) => `Dropped ${difference}`,
    inAll: (count: number, difference: string) => `In all: ${counted(count, 'change')}, cost ${difference}`,
    mostly: (line: string) => `mostly: ${line}`,
    allowStandIn: 'Allow a stand-in',
    undo: 'Undo',
    discard: 'Discard all',
    use: 'Use this plan',
    useAnyway: 'Use it anyway',
    dismiss: 'Close',
  },

  changes: {
    what: 'Change',
    from: 'Was',
    to: 'Now',
    changed: 'Changed',
    kinds: {
      moved: 'Moved',
      added: 'Added',
      dropped: 'Taken out',
    },
  },

  history: {
    version: 'Version',
    made: 'Made',
    period: 'Period',
    first: 'First plan',
    replanned: 'Replanned',
    newPeriod: 'New period',
    from: (date: string) => `Replanned from ${date}`,
    moves: (count: number) => `${counted(count, 'visit')} moved`,
    missed: (count: number) => `${counted(count, 'visit')} missed`,
    absences: (count: number) => counted(count, 'absence'),
    added: (count: number) => `${count} added or changed`,
    removed: (count: number) => `${count} removed`,
    undo: 'Undo this version',
    confirmUndo: 'Delete the newest version, and go back to the one before?',
    isEarlier: 'This is an earlier version. A change to it becomes the newest.',
    openEarlier: 'Back to the version before',
    openNewest: 'Open the newest',
    rename: 'Rename',
    name: "The plan's name",
    save: 'Save',
  },

  overdue: {
    atEnd: 'Overdue when the period ends',
    lastVisit: 'Last visit',
    due: 'Due',
    by: 'Overdue by',
    gaps: 'Visited later than wanted',
    between: 'Between',
    wanted: 'Most days',
    every: (days: string) => `every ${days} days`,
  },

  team: {
    small: 'The team is too small.',
    lacks: (visits: number, more: number) =>
      `There is no time for ${counted(visits, 'visit')}: that is work for about ${more} more.`,
    overworks: (load: string, more: number) =>
      `It works ${load} of its shifts: that is work for about ${more} more.`,
    large: 'The team may be too large.',
    spares: (load: string, needed: number, size: number) =>
      `It works ${load} of its shifts. By hours alone, ${needed} of the ${size} would do.`,
    uneven: 'The team has hours to spare, but not where they are needed.',
    misses: (load: string, visits: number) =>
      `It works ${load} of its shifts, yet has no time for ${counted(visits, 'visit')}. Look at skills, days and windows.`,
    right: 'The team is the right size.',
    works: (load: string) => `It works ${load} of its shifts.`,
    tryMore: 'Try one more',
    tryWithout: (id: string) => `Try without ${id}`,
    newcomer: 'New employee',
  },
};
