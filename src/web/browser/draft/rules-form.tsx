// The form only writes the server's settings. What they come to, it reads from the request that the server made.
import type { Extensions, TableSettings } from '../api/types.ts';
import { ChoiceField, NumberField, Rule, TextField } from '../common/fields.tsx';
import { duration } from '../common/format.ts';
import { say } from '../common/language.ts';

const words = say.draft.rules;
const TIME_LIMITS_S = [5, 10, 30, 60, 120, 300, 600, 1800];

type Setting = keyof TableSettings;

export interface RulesProps {
  settings: TableSettings;
  /** As of the last check. */
  rules: Extensions;
  onChange(change: TableSettings): void;
}

interface SwitchProps extends RulesProps {
  label: string;
  hint: string;
  prices: [setting: Setting, label: string, price: number | undefined][];
}

/** A rule that is on while any of its prices is. The fields wait for the server's word on what `yes` is. */
export function PricedRule({ label, hint, prices, settings, onChange }: SwitchProps) {
  const isKnown = prices.some(([, , price]) => price !== undefined);
  // Switched back on before the next check, it takes the prices that its fields will show.
  const settingFor = (on: boolean, price = 0) => (on && isKnown ? String(price) : yesOrNo(on));
  return (
    <Rule
      label={label}
      hint={hint}
      on={prices.some(([setting, , price]) => isOn(settings[setting], price !== undefined))}
      onToggle={(on) =>
        onChange(Object.fromEntries(prices.map(([setting, , price]) => [setting, settingFor(on, price)])))
      }
    >
      {isKnown &&
        prices.map(([setting, label, price]) => (
          <NumberField
            key={setting}
            label={label}
            initial={price}
            onChange={(typed) => onChange({ [setting]: String(typed) })}
          />
        ))}
    </Rule>
  );
}

const yesOrNo = (on: boolean) => (on ? 'yes' : 'no');
const isOn = (setting: string | undefined, otherwise: boolean) =>
  setting ? !['no', '0'].includes(setting) : otherwise;

export function RulesForm(props: RulesProps) {
  const { settings, rules, onChange } = props;
  return (
    <fieldset>
      <legend>{words.title}</legend>
      <LunchRule {...props} />
      <PricedRule
        {...props}
        {...words.balance}
        prices={[
          ['balance_employees', words.balance.employees, rules.balance?.employees],
          ['balance_days', words.balance.days, rules.balance?.days],
        ]}
      />
      <Rule
        {...words.spread}
        on={isOn(settings.even_spread, !!rules.even_spread)}
        onToggle={(on) => onChange({ even_spread: yesOrNo(on) })}
      />
      <PricedRule
        {...props}
        {...words.weekday}
        prices={[['same_weekday', words.weekday.price, rules.same_weekday]]}
      />
      <PricedRule
        {...props}
        {...words.fullDays}
        prices={[['day_cost', words.fullDays.price, rules.day_cost]]}
      />
      <div class="fields">
        <TimeLimitField {...props} />
      </div>
    </fieldset>
  );
}

function LunchRule({ settings, rules: { breaks = [] }, onChange }: RulesProps) {
  // The settings know one break for everyone. A file that has more keeps them, or loses them all.
  const lunch = breaks.length === 1 && !breaks[0].employees ? breaks[0] : undefined;
  const shown = lunch && {
    lunch_minutes: String(lunch.duration_s / 60),
    lunch_window: settings.lunch_window ?? lunch.time_window,
    lunch_after_hours: settings.lunch_after_hours ?? String((lunch.after_work_s ?? 0) / 3600),
  };
  const change = (part: TableSettings) =>
    onChange({ ...shown, ...(settings.lunch_minutes && { lunch_minutes: settings.lunch_minutes }), ...part });
  return (
    <Rule
      {...words.lunch}
      on={isOn(settings.lunch_minutes, breaks.length > 0)}
      onToggle={(on) => onChange((on && shown) || { lunch_minutes: yesOrNo(on) })}
    >
      {shown && (
        <>
          <NumberField
            label={words.lunch.minutes}
            initial={Number(shown.lunch_minutes)}
            onChange={(minutes) => change({ lunch_minutes: String(minutes) })}
          />
          <TextField
            label={words.lunch.window}
            required
            initial={shown.lunch_window}
            onChange={(window) => change({ lunch_window: window })}
          />
          <NumberField
            label={words.lunch.after}
            initial={Number(shown.lunch_after_hours)}
            onChange={(hours) => change({ lunch_after_hours: String(hours) })}
          />
        </>
      )}
    </Rule>
  );
}

function TimeLimitField({ settings, rules, onChange }: RulesProps) {
  const limits = [...new Set([...TIME_LIMITS_S, rules.time_limit_s ?? []].flat())].sort((a, b) => a - b);
  return (
    <ChoiceField
      label={words.timeLimit}
      value={settings.time_limit ?? String(rules.time_limit_s ?? 'auto')}
      choices={[
        ['auto', words.automatic],
        ...limits.map((limit): [string, string] => [String(limit), duration(limit)]),
      ]}
      onChange={(limit) => onChange({ time_limit: limit })}
    />
  );
}
