// The words on the sheet that an employee takes along.

export const routeSheet = {
  /** For weekdays, months and numbers. */
  locale: 'en-GB',
  title: 'Route sheets',
  tab: (employee: string) => `Route ${employee}`,
  columns: {
    time: 'Time',
    stay: 'Minutes',
    customer: 'Customer',
    address: 'Address',
    phone: 'Phone',
    hours: 'Hours',
    comments: 'Comments',
    travel: 'Travel',
    link: 'Map',
  },
  visits: (count: number) => (count === 1 ? '1 visit' : `${count} visits`),
  noVisits: 'No visits are planned.',
  minutes: (minutes: number) => `${minutes} min`,
  kilometres: (kilometres: string) => `${kilometres} km`,
  travelled: (travel: string) => `travel ${travel}`,
  open: (hours: string) => `Open ${hours}`,
  break: 'Break',
  pause: 'Off duty',
  wait: (minutes: number) => `Wait ${minutes} min`,
  late: (minutes: number) => `${minutes} min late`,
  navigate: 'Navigate',
  /** Opens the map application that speakers of this language are likeliest to have. */
  navigationUrl: (destination: string) => `https://www.google.com/maps/dir/?api=1&destination=${destination}`,
};
