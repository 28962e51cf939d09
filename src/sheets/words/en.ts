// English sets the shape that the other languages have. Case and accents do not matter, `_` joins the words
// of a phrase, and `*` stands for any short ending.

export const en = {
  /** The ideas that headings are made of. `lists/heading-rules.ts` says what they mean together. */
  headings: {
    customer: `customer* cust client* account* acct acc outlet* store* shop* retailer* dealer* site company
      business firm organisation organization facility premises venue branch pos point_of_sale merchant party stop
      job building property pharmacy clinic practice hospital doctor school restaurant machine asset buyer
      consignee patient household member stockist hotel station ship_to sold_to`,
    place: 'location* loc place destination',
    id: 'id identifier code cd no nr nbr num number key ref reference uid uuid pk',
    serial: 'sr_no s_no sl_no serial_no row index idx seq sequence fid objectid gid',
    name: 'name nm title label dba trading_name',
    lat: 'lat latitude lattitude north northing',
    lon: 'lon lng long longitude longtitude east easting',
    x: 'x',
    y: 'y',
    point: `coordinate* coord* gps geo geolocation geocode geopoint position point geom geometry wkt map wgs
      decimal degrees deg dd`,
    address: 'address addr line',
    street: 'street road',
    house: 'house building_no',
    postcode: 'post_code postal zip pin_code eircode',
    town: 'town city suburb locality village municipality',
    region: 'state st province county state_per_region',
    country: 'country country_per_region',
    phone: 'phone telephone tel mobile cell contact_no contact_number whatsapp',
    comment: `comment* note notes remark* instruction* memo gate_code access_code access_notes directions landmark
      special_requirements info`,
    type: 'type kind',
    frequency: 'frequency freq often cadence recurrence rhythm repeat periodicity',
    interval: 'interval cycle every between',
    visit: `visit visited visiting call service serviced svc delivery audit inspection unloading insp clean
      cleaning maintenance treatment collection pickup appointment done`,
    visits: 'visits calls deliveries services inspections cleans',
    count: 'times count',
    per: 'per a',
    day: 'day weekday* dow day_of_week',
    days: 'days',
    week: 'week wk',
    weeks: 'weeks wks',
    weekly: 'weekly pw',
    month: 'month mo',
    months: 'months',
    monthly: 'monthly pm',
    yearly: 'yearly annual* per_year a_year per_annum p_a per_yr year yr',
    second: 'seconds second sec secs s',
    minute: 'minutes minute min mins',
    hour: 'hours hour hrs hr h',
    duration: 'duration dur length takes dwell',
    time: 'time times timing*',
    schedule: 'window* tw opening open working operating trading access availability schedule slot',
    opens: 'open opens opening ready earliest not_before',
    closes: 'close closes closing due latest not_after',
    from: 'from start begin',
    until: 'to until till end finish',
    closed: 'closed closing off not rest unavailable blocked excluded forbidden banned avoid except no_go',
    pause: 'lunch break',
    allowed: 'allowed available possible open opening working trading',
    preferred: 'preferred pref best',
    employee: `rep reps representative* salesman salesperson salesrep seller employee* agent technician tech
      engineer driver merchandiser crew team assignee assigned_to account_manager account_owner territory_manager
      territory_mgr area_manager sales_manager sales_executive officer inspector worker staff nurse carer cleaner
      collector promoter auditor resource gang dsr psr fieldworker key_worker caregiver therapist surveyor
      operative mechanic installer consultant advisor adviser executive bdm kam company_owner record_owner
      lead_owner contact_owner user fsr responsible gardener sales_owner`,
    route: 'route territory beat round manager owner operator',
    class: 'class classification tier category cat grade segment abc rank rating potential risk',
    priority: 'priority prio importance',
    last: 'last previous prev',
    date: 'date dt',
    status: 'status active enabled',
    legal: 'legal registered',
    contact: 'contact',
    inactive: 'inactive blocked deleted archived disabled on_hold suspended closed do_not_visit',
    filler: `of the in on at for and or is how sales field est estimated avg average planned required assigned full
      main primary total morning afternoon am shipping ship physical studio custom`,
    /** What a list also holds, and must not be taken for ours. */
    other: `person owner first product item sku order invoice billing bill payment price cost revenue amount value
      volume weight email mail fax url web tax vat supplier distributor chain brand parent group region district
      zone area channel travel drive driving distance created updated next depot warehouse home vehicle
      activity modified login lead waiting response contract completed missed actual ytd overdue marketing
      promo ticket deal sale number_of_employees no_of_employees employee_count`,
  },

  /** Monday first. A name may be cut short, so only the short forms that are not its start are listed. */
  weekdays: [
    'monday* m',
    'tuesday* t',
    'wednesday* w weds',
    'thursday* r',
    'friday* f',
    'saturday*',
    'sunday*',
  ],
  /** As headings of one letter. */
  initials: 'mtwtfss',

  /** The words of a frequency, by what each comes to. */
  rhythm: {
    '1': 'one',
    '2': 'two other second bi',
    '3': 'three third',
    '4': 'four fourth',
    '6': 'six',
    times: 'x time times visit visits call calls',
    '1 times': 'once one_off one_time single',
    '2 times': 'twice semi',
    '3 times': 'thrice',
    per: 'per a an in every each q',
    day: 'day days d daily weekday* workday* working_day*',
    week: 'week weeks w wk wks weekly wkly',
    'per week': 'pw',
    '2 week': 'fortnight* biweekly eow alternate_week*',
    month: 'month months m mo mth* monthly',
    '2 month': 'two_monthly',
    '3 month': 'quarter* qtr* qtly',
    '6 month': 'half_year* biannual*',
    year: 'year years yr yrs yearly annual* annum',
    '0': 'never none no_visit* on_demand on_call on_request ad_hoc as_needed as_required',
    '1.5': 'one_and_a_half',
    '5': 'five',
    '8': 'eight',
    odd: 'odd_week*',
    even: 'even_week*',
    'per 2': 'e_per_o',
    '2 day': 'alternate_day*',
    filler: 'about approx approximately around roughly at_least',
  },

  /** The words of `1st and last Monday of the month`. */
  ordinals: {
    '1': 'first',
    '2': 'second',
    '3': 'third',
    '4': 'fourth',
    '-1': 'last',
    ending: 'st nd rd th',
    month: 'month monthly',
    every: 'every each',
    filler: 'and of the on in',
  },

  lengths: {
    hour: 'h hr hrs hour hours',
    minute: 'm mn min mins minute minutes',
    second: 's sec secs second seconds',
    half: 'half_an_hour half_hour',
    filler: 'about approx around max',
  },

  /** The words between weekdays and times. */
  times: {
    to: 'to till til until through thru',
    closed: 'closed off except not avoid',
    pause: 'lunch break',
    allDay: '24_7 24_h 24_hr* 24_hour* 24_x_7 all_day any_time always',
    everyDay: 'daily every_day all_days all',
    workdays: 'weekday* workday*',
    weekend: 'weekend*',
    noon: 'noon midday',
    midnight: 'midnight',
    after: 'after from not_before',
    before: 'before until till by not_after',
    morning: 'morning* am',
    afternoon: 'afternoon* pm',
    holiday: 'holiday* bank_holiday* public_holiday*',
    between: 'between',
    filler: 'and or from on open only every for h hr hrs hours',
  },

  /** Values that are a word of their own. */
  values: {
    yes: 'x yes y true',
    no: 'no n false',
    blank: 'n_a null nan none nil unknown tbd tbc tba unassigned vacant any anyone any_day flexible',
    base: 'base depot',
    highest: 'very_high critical urgent vip key platinum top',
    high: 'high h gold hot',
    normal: 'normal medium med m standard regular silver warm',
    low: 'low l bronze cold',
    total: 'total* subtotal* grand_total sum',
    running: 'active open live current operational',
    ended: `inactive closed cancelled canceled lost suspended expired terminated on_hold archived churned former
      paused dormant blocked closed_permanently permanently_closed closed_temporarily temporarily_closed`,
  },
};

/** A language leaves out the words that another has already. */
export type Words = {
  [Part in keyof typeof en]: (typeof en)[Part] extends string | string[]
    ? (typeof en)[Part]
    : Partial<(typeof en)[Part]>;
};
