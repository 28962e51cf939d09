// The planning period, and day lists as masks over it. Equal masks are one object.
import type { DaySet } from '../../../solver/model/index.ts';
import { addDays, daysBetween, WEEKDAYS, weekdayOf } from '../dates.ts';
import { DEFAULTS } from '../defaults.ts';
import type { PlanningRequest } from '../schema/request.ts';

export type Day = number | string;

export const isWeekdayName = (day: Day): boolean => typeof day === 'string' && WEEKDAYS.includes(day);

export const sizeOf = (set: DaySet): number => set.reduce((sum, member) => sum + member, 0);

export class Calendar {
  readonly start: string;
  readonly dayCount: number;
  readonly everyDay: DaySet;
  /** Before the non-working days are taken out. */
  readonly workingDays: DaySet;
  readonly nonWorkingDays?: DaySet;
  private readonly firstWeekday: number;
  private readonly byMembers = new Map<string, DaySet>();
  private readonly byList = new Map<string, DaySet>();

  constructor(options: PlanningRequest['options']) {
    this.start = options.date;
    this.dayCount = options.planning_days;
    this.firstWeekday = weekdayOf(options.date);
    this.everyDay = this.where(() => true);
    const week = WEEKDAYS.slice(0, options.working_days_in_week ?? DEFAULTS.workingDaysInWeek);
    this.workingDays = this.setOf(options.working_days) ?? this.match(week);
    this.nonWorkingDays = this.setOf(options.non_working_days);
  }

  dateOf(day: number): string {
    return addDays(this.start, day);
  }

  where(holds: (day: number) => boolean): DaySet {
    const set = new Uint8Array(this.dayCount).map((_, day) => Number(holds(day)));
    const members = Buffer.from(set).toString('latin1');
    const shared = this.byMembers.get(members) ?? set;
    this.byMembers.set(members, shared);
    return shared;
  }

  /** Only a list that is literally empty is the same as no list. */
  setOf(list: Day[] | undefined): DaySet | undefined {
    return list?.length ? this.match(list) : undefined;
  }

  match(list: Day[]): DaySet {
    const key = list.join();
    const set = this.byList.get(key) ?? this.resolve(list);
    this.byList.set(key, set);
    return set;
  }

  narrow(set: DaySet, lists: { allowed_days?: Day[]; denied_days?: Day[] }): DaySet {
    const [allowed, denied] = [this.setOf(lists.allowed_days), this.setOf(lists.denied_days)];
    if (!allowed && !denied) return set;
    return this.where((day) => set[day] === 1 && allowed?.[day] !== 0 && denied?.[day] !== 1);
  }

  private resolve(list: Day[]): DaySet {
    const named = new Set(
      list.map((day) => (typeof day === 'number' || isWeekdayName(day) ? day : daysBetween(this.start, day))),
    );
    return this.where((day) => named.has(day) || named.has(WEEKDAYS[(this.firstWeekday + day) % 7]));
  }
}
