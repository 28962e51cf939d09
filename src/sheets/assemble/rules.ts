// The rules that settings switch on and off, laid over a request's own `extensions`.
import { HOUR_S } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import { DEFAULT_RATES } from '../../request/defaults.ts';
import { valueAt } from '../../request/path.ts';
import { readSmallNumber } from '../everyday/amounts.ts';
import { plainTimes } from '../everyday/cells.ts';
import type { Values } from '../row.ts';
import type { TableSettings } from '../settings.ts';
import { says } from '../words/index.ts';
import type { Draft } from './draft.ts';

/** What `yes` comes to at the default rates. */
export const RECOMMENDED = {
  same_weekday: 1000,
  balance_employees: 20,
  balance_days: 20,
  day_cost: 3000,
  stability_day: 1000,
  stability_employee: 2000,
};

const TOWN_SPEED_KMH = 30;

const LUNCH = { lunch_minutes: '30', lunch_window: '12:00-14:00', lunch_after_hours: '6' };

type Setting = keyof TableSettings;

export const isObject = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isYes = (text: string): boolean => says(text, 'yes') || /^(?:on|1)$/i.test(text);
const isNo = (text: string): boolean => says(text, 'no') || /^(?:off|0)$/i.test(text);

/** Gives undefined, and a fault, for what is not a number from 0. */
export function numberIn(text: string, setting: Setting, example: string, { findings }: Draft) {
  const number = /^\d+$/.test(text) ? Number(text) : readSmallNumber(text);
  if (number !== undefined && number >= 0) return number;
  findings.fault(TEXTS.sheets.badSetting(text, example), { setting });
  return undefined;
}

/** `defaults` hold where neither a setting nor the request says otherwise. */
export function addRules(settings: TableSettings, draft: Draft, defaults: TableSettings = {}): void {
  const extensions = draft.request.extensions ?? {};
  // The request's own checks say what is wrong with any other value.
  if (!isObject(extensions)) return;

  function put(setting: Setting, path: string, read: (text: string) => unknown): void {
    const [key, inner] = path.split('.');
    const own = extensions as Values;
    const group = isObject(own[key]) ? own[key] : {};
    const isStated = (inner ? group[inner] : own[key]) !== undefined;
    const text = settings[setting] ?? (isStated ? undefined : defaults[setting]);
    if (!text) return;
    own[key] = inner ? { ...group, [inner]: read(text) } : read(text);
    draft.request.extensions = own;
    draft.origins.add(`extensions.${path}`, { setting });
  }

  const scale = priceScale(draft.request);
  for (const [setting, usual] of Object.entries(RECOMMENDED) as [Setting, number][]) {
    const price = Number((usual * scale).toPrecision(2));
    put(setting, setting.replace(/^(balance|stability)_/, '$1.'), (text) => {
      if (isNo(text)) return undefined;
      return isYes(text) && text !== '1' ? price : numberIn(text, setting, `yes, no, ${price}`, draft);
    });
  }
  put('even_spread', 'even_spread', (text) => {
    if (isYes(text) || isNo(text)) return isYes(text);
    return draft.findings.fault(TEXTS.sheets.badSetting(text, 'yes, no'), { setting: 'even_spread' });
  });
  put('time_limit', 'time_limit_s', (text) => {
    // A count of iterations would take the place of the limit.
    delete extensions.iterations;
    return text === 'auto' ? undefined : numberIn(text, 'time_limit', '30, auto', draft);
  });
  const lunch = (Object.keys(LUNCH) as Setting[]).find((setting) => settings[setting]);
  if (lunch) put(lunch, 'breaks', () => readLunch(settings, draft));
}

/** Lets prices follow the first employee's rates, whatever their currency. An expression has no rates to read. */
function priceScale(request: Values): number {
  const driveHour = ({ hour, km }: { hour: number; km: number }) => hour + km * TOWN_SPEED_KMH;
  const cost = valueAt(request, ['employees', 0, 'cost']);
  const rate = (name: 'hour' | 'km') =>
    Number((isObject(cost) ? cost[name] : undefined) ?? DEFAULT_RATES[name]);
  const scale = driveHour({ hour: rate('hour'), km: rate('km') }) / driveHour(DEFAULT_RATES);
  return scale > 0 && scale < Infinity ? scale : 1;
}

function readLunch(settings: TableSettings, draft: Draft): Values[] | undefined {
  const given = { ...LUNCH, ...settings };
  if (isYes(given.lunch_minutes) && given.lunch_minutes !== '1') given.lunch_minutes = LUNCH.lunch_minutes;
  const [minutes, hours = 0] = (['lunch_minutes', 'lunch_after_hours'] as const).map((setting) =>
    isNo(given[setting]) ? 0 : numberIn(given[setting], setting, LUNCH[setting], draft),
  );
  if (!minutes) return undefined;
  draft.origins.add('extensions.breaks[0].time_window', { setting: 'lunch_window' });
  const time_window = plainTimes(given.lunch_window) ?? given.lunch_window;
  return [{ duration_s: Math.round(minutes * 60), time_window, after_work_s: Math.round(hours * HOUR_S) }];
}
