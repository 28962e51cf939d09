// The facts of a dropped visit, written out for its reason. Each is worked out only if the reason names it.
import type { DaySet, Location, Visit } from '../model/scenario.ts';
import { DAY_S, HOUR_S } from '../model/time.ts';
import { priceOfDropping } from './rules/drops.ts';

const MOST_LISTED = 4;

export class Particulars {
  readonly location: Location;
  private readonly visit: Visit;
  private readonly visitIndex: number;
  private readonly periodDates: string[];

  constructor(location: Location, visitIndex: number, periodDates: string[]) {
    this.location = location;
    this.visit = location.visits[visitIndex];
    this.visitIndex = visitIndex;
    this.periodDates = periodDates;
  }

  get tags(): string {
    return list(this.location.requiredTags, quote);
  }

  get zones(): string {
    return list(this.location.zones, quote);
  }

  get loadTypesAndZones(): string {
    return list([...this.location.loadTypes, ...this.location.zones], quote);
  }

  /** Its named loads; empty if it has none. */
  get load(): string {
    const carried = [...this.location.load].filter(([, amount]) => amount > 0);
    return carried.map(([name, amount]) => `${quote(name)}: ${amount}`).join(', ');
  }

  get parkingMinutes(): number {
    return round(this.location.parkingS / 60);
  }

  get point(): string {
    return `${this.location.point.lat}, ${this.location.point.lon}`;
  }

  get serviceMinutes(): number {
    return round(this.visit.serviceS / 60);
  }

  /** Empty if it has none. */
  get hardWindows(): string {
    const hard = this.location.windows.filter((window) => Number.isFinite(window.hardClose));
    return list(hard, (window) => `${clock(window.hardOpen)}-${clock(window.hardClose)}`);
  }

  get allowedDates(): string {
    return this.dates(this.visit.allowedDays);
  }

  get mandatoryDates(): string {
    return this.dates(this.location.mandatoryDays);
  }

  get dropPenalty(): number {
    return round(priceOfDropping(this.location, [this.visitIndex]));
  }

  private dates(set: DaySet = new Uint8Array()): string {
    const days: number[] = [];
    for (let day = set.indexOf(1); day >= 0 && days.length <= MOST_LISTED; day = set.indexOf(1, day + 1)) {
      days.push(day);
    }
    return list(days, (day) => this.periodDates[day]);
  }
}

function list<Item>(items: Item[], write: (item: Item) => string): string {
  return items.slice(0, MOST_LISTED).map(write).join(', ') + (items.length > MOST_LISTED ? ', …' : '');
}

const quote = (text: string): string => `"${text}"`;
const round = (value: number): number => Math.round(value * 100) / 100;

/** In the request's own form, [D.]HH:MM[:SS]. */
function clock(seconds: number): string {
  const days = Math.floor(seconds / DAY_S);
  const parts = [(seconds % DAY_S) / HOUR_S, (seconds % HOUR_S) / 60, seconds % 60];
  const time = parts.map((part) => String(Math.floor(part)).padStart(2, '0')).join(':');
  return (days > 0 ? `${days}.` : '') + time.replace(/:00$/, '');
}
