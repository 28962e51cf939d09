import type { TableSettings } from '../../api/types.ts';
import { ChoiceField } from '../../common/fields.tsx';
import { say } from '../../common/language.ts';
import type { Reader } from './use-reading.ts';

const words = say.draft.format;

/** Settles what a file leaves open to two readings. */
export function FormatForm({ reader: { reading, error, format, changeFormat } }: { reader: Reader }) {
  const sheets = reading?.table?.is_list ? reading.table.sheets : [];
  const field = (name: keyof TableSettings, label: string, choices: Record<string, string>) => (
    <ChoiceField
      label={label}
      value={format[name]}
      choices={[['', words.detect], ...Object.entries(choices)]}
      onChange={(value) => changeFormat({ [name]: value })}
    />
  );
  const isQuestioned = reading?.table?.columns.some(({ question }) => question);
  return (
    <details open={!!error || (reading?.valid === false && !reading.request && !isQuestioned)}>
      <summary>{words.title}</summary>
      <div class="fields">
        {sheets.length > 1 &&
          field('sheets', words.sheet, Object.fromEntries(sheets.map(({ name }) => [name, name])))}
        {sheets.length > 0
          ? field('hidden_rows', words.hiddenRows, words.hiddenRowChoices)
          : field('encoding', words.encoding, words.encodings)}
        {field('date_order', words.dateOrder, words.dateOrders)}
        {field('decimal', words.decimal, words.decimals)}
      </div>
    </details>
  );
}
