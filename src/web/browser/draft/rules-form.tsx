import type { Extensions } from '../api/types.ts';
import { ChoiceField, NumberField, Rule, TextField } from '../common/fields.tsx';
import { duration } from '../common/format.ts';
import type { RecommendedRules } from './recommended.ts';

const TIME_LIMITS_S = [5, 10, 30, 60, 120, 300, 600, 1800];

export interface RulesProps {
  rules: Extensions;
  recommended: RecommendedRules;
  onChange(change: Extensions): void;
}

/** The properties that make a `Rule` switch one key between its recommended value and off. */
export function switchFor(name: keyof RecommendedRules, { rules, recommended, onChange }: RulesProps) {
  const value = rules[name];
  return {
    on: Array.isArray(value) ? value.length > 0 : value !== undefined && value !== false,
    onToggle: (on: boolean) => onChange({ [name]: on ? recommended[name] : undefined }),
  };
}

export function RulesForm(props: RulesProps) {
  const { rules, onChange } = props;
  return (
    <fieldset>
      <legend>Rules</legend>
      <Rule label="Lunch break" hint="An unpaid break in every long day." {...switchFor('breaks', props)}>
        <BreakFields {...props} />
      </Rule>
      <Rule
        label="Balance the load"
        hint="Even out hours. A higher price is stricter; 0 is off."
        {...switchFor('balance', props)}
      >
        <NumberField
          label="Price between employees"
          initial={rules.balance?.employees}
          onChange={(employees) => onChange({ balance: { ...rules.balance, employees } })}
        />
        <NumberField
          label="Price between days"
          initial={rules.balance?.days}
          onChange={(days) => onChange({ balance: { ...rules.balance, days } })}
        />
      </Rule>
      <Rule
        label="Spread visits evenly"
        hint="Keep a location's visits from bunching up."
        {...switchFor('even_spread', props)}
      />
      <Rule
        label="Same weekday"
        hint="Come back to a location on the same day of the week."
        {...switchFor('same_weekday', props)}
      >
        <NumberField
          label="Price of each extra weekday"
          initial={rules.same_weekday}
          onChange={(price) => onChange({ same_weekday: price })}
        />
      </Rule>
    </fieldset>
  );
}

function BreakFields({ rules: { breaks = [] }, onChange }: RulesProps) {
  return breaks.map((pause, index) => {
    const change = (part: Partial<typeof pause>) =>
      onChange({ breaks: breaks.with(index, { ...pause, ...part }) });
    return (
      <div key={index} class="fields">
        <NumberField
          label="Minutes"
          initial={pause.duration_s / 60}
          onChange={(minutes) => change({ duration_s: Math.round(minutes * 60) })}
        />
        <TextField
          label="Starts within"
          required
          initial={pause.time_window}
          onChange={(window) => change({ time_window: window })}
        />
        <NumberField
          label="On days over, hours"
          initial={(pause.after_work_s ?? 0) / 3600}
          onChange={(hours) => change({ after_work_s: Math.round(hours * 3600) })}
        />
      </div>
    );
  });
}

export function TimeLimitField({ rules, onChange }: RulesProps) {
  const limits = [...new Set([...TIME_LIMITS_S, rules.time_limit_s ?? []].flat())].sort((a, b) => a - b);
  return (
    <ChoiceField
      label="Time limit"
      value={rules.time_limit_s?.toString()}
      choices={[
        ['', 'Automatic (recommended)'],
        ...limits.map((limit): [string, string] => [String(limit), duration(limit)]),
      ]}
      // A count of iterations in the file would take the place of the limit.
      onChange={(limit) =>
        onChange({ time_limit_s: limit ? Number(limit) : undefined, iterations: undefined })
      }
    />
  );
}
