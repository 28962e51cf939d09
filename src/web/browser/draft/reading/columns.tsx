import type { TableCheck } from '../../api/types.ts';
import { ChoiceField } from '../../common/fields.tsx';
import { language, say } from '../../common/language.ts';
import { FormatForm } from './format-form.tsx';
import type { Reader } from './use-reading.ts';

const words = say.draft.columns;
const SHOWN_ROWS = 4;

export const UNREAD = 'unread';

type Column = TableCheck['columns'][number];

/** The file's first rows under what each column is taken to mean. */
export function Columns({ reader }: { reader: Reader }) {
  const { reading, chosen, choose, busy } = reader;
  const table = reading?.table;
  if (!table) return <FormatForm reader={reader} />;
  const { columns, meanings } = table;
  const pending = new Map(busy ? Object.entries(chosen ?? {}) : []);
  const bind = (column: Column) => ({
    value: pending.get(column.key) ?? (column.question ? '' : column.meaning),
    onChange: (meaning: string) => choose({ ...chosen, [column.key]: meaning }),
  });
  const unread = columns.filter(({ meaning, sample }) => meaning === UNREAD && sample !== undefined);

  return (
    <fieldset>
      <legend>{words.title}</legend>
      {columns
        .filter(({ question }) => question)
        .map((column) => (
          <div key={column.key} class="notice question">
            <ChoiceField
              label={words.question(nameOf(column), column.sample ?? '')}
              choices={[
                ['', words.choose],
                ...column.choices.map((meaning): [string, string] => [meaning, meanings[meaning]]),
              ]}
              {...bind(column)}
            />
          </div>
        ))}
      <div class="scroller">
        <table class="sheet" aria-label={words.firstRows}>
          <thead>
            <tr>
              {columns.map((column) => (
                <th key={column.key} scope="col" data-state={stateOf(column)}>
                  <Chooser column={column} meanings={meanings} {...bind(column)} />
                  <span>{nameOf(column)}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.first_rows.slice(0, SHOWN_ROWS).map(({ cells }, row) => (
              <tr key={row}>
                {columns.map((column, index) => (
                  <td key={column.key} data-state={stateOf(column)} title={cells[index]}>
                    {cells[index]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              {columns.map(({ key, sample, read_as: readAs }) => (
                <td key={key}>{readAs && readAs !== sample && words.readAs(sample ?? '', readAs)}</td>
              ))}
            </tr>
          </tfoot>
        </table>
      </div>
      {unread.length > 0 && <p class="notice">{words.unread(unread.map(nameOf))}</p>}
      <p class="hint">
        {chosen ? words.remembered : words.hint}{' '}
        {chosen && (
          <button type="button" class="link" onClick={() => choose(undefined)}>
            {words.forget}
          </button>
        )}
      </p>
      <FormatForm reader={reader} />
    </fieldset>
  );
}

function nameOf({ key, heading, letter }: Column): string {
  if (letter) return heading || words.nameless(letter);
  return key === '$sheet' ? words.sheetName : words.sectionTitle;
}

function stateOf({ question, meaning, basis }: Column) {
  if (question || basis === 'values') return 'doubtful';
  return meaning === UNREAD ? 'unread' : 'read';
}

interface ChooserProps {
  column: Column;
  meanings: TableCheck['meanings'];
  value: string;
  onChange(meaning: string): void;
}

function Chooser({ column, meanings, value, onChange }: ChooserProps) {
  const others = Object.keys(meanings)
    .filter((meaning) => !column.choices.includes(meaning))
    .sort((a, b) => meanings[a].localeCompare(meanings[b], language));
  const options = (names: string[]) =>
    names.map((meaning) => (
      <option key={meaning} value={meaning}>
        {meanings[meaning]}
      </option>
    ));
  return (
    <select
      aria-label={words.meaningOf(nameOf(column))}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    >
      {value === '' && <option value="">{words.choose}</option>}
      {options([UNREAD])}
      <optgroup label={words.fitting}>{options(column.choices.filter((each) => each !== UNREAD))}</optgroup>
      <optgroup label={words.others}>{options(others)}</optgroup>
    </select>
  );
}
