// From the sheets of a customer list to its locations and its team.
import { TEXTS } from '../../messages/index.ts';
import type { Draft } from '../assemble/draft.ts';
import { chooseWord } from '../assemble/from-settings.ts';
import type { Listed, Sheets } from '../assemble/request.ts';
import type { Sheet } from '../grid.ts';
import { Findings } from '../notes.ts';
import type { TableSettings } from '../settings.ts';
import { readTable, type Table } from '../table.ts';
import { employeeColumns, locationColumns } from '../vocabularies.ts';
import { periodOf, rhythmOfList, settleLastVisits } from './calendar.ts';
import { readChoices } from './choices.ts';
import type { Customer } from './customer.ts';
import type { Seen } from './describe.ts';
import { gatherList } from './list.ts';
import { toRow } from './locations.ts';
import { type Candidate, fillsOf, recognise } from './recognise.ts';
import { remarkOnRead, remarkOnUnread } from './remarks.ts';
import { isPlaced, settleRowIds, sift } from './sift.ts';
import { StatementReader } from './statements.ts';
import { formTeam } from './team.ts';

/** Leaves in `seen` what the check shows, as far as the reading gets. */
export function readList(
  sheets: Sheet[],
  named: Sheets,
  settings: TableSettings,
  draft: Draft,
  seen: Seen,
): Listed & { locations: Table } {
  const { findings } = draft;
  // A workbook with options is a whole task, made for this program: it is held to the letter.
  const isStrict = named.options !== undefined;
  const vocabulary = locationColumns(named.visits !== undefined);
  const list = gatherList(sheets, findings);
  const chosen = readChoices(settings.columns, list.columns, vocabulary, findings);
  const recognition = recognise(list, chosen, vocabulary, isStrict);
  const sources = list.columns.flatMap((column) => recognition.read.get(column) ?? []);
  const reader = new StatementReader(sources, draft, isStrict);
  seen.list = { list, recognition, reader, skipped: [], rows: [] };
  const place = { sheet: sheets[0]?.name };
  if (!placesCustomers(sources)) {
    if (list.entries.length === 0 && list.columns.length > 1) findings.fault(TEXTS.sheets.noRows, place);
    const misfit = [...recognition.misfits].find(([, meaning]) =>
      ['lat', 'lon', 'point'].includes(meaning),
    )?.[0];
    if (misfit?.sample[0]) findings.fault(TEXTS.lists.notDegrees(misfit.sample[0]), misfit.place);
    findings.fault(TEXTS.lists.noPlaces(list.columns.map(({ heading }) => heading).filter(Boolean)), place);
    findings.throwIfFaulty();
  }

  const skipsHidden = chooseWord('hidden_rows', ['read', 'skip'], settings, findings) === 'skip';
  const rules = { skipsHidden, isStrict, period: periodOf(settings) };
  const { customers, skipped } = sift(list.entries, reader, rules, findings);
  seen.list.skipped = skipped;
  if (customers.length === 0 && skipped.length > 0)
    findings.fault(TEXTS.lists.allSkipped(skipped[0].reason), { ...place, row: skipped[0].entry.row });
  if (customers.length === 0) findings.throwIfFaulty();
  settleRowIds(customers, isStrict, findings);
  reader.warnOfUnreadable();
  remarkOnRead(sources, reader, findings);
  const { ids, visitors } = formTeam(customers, staffOf(named, draft), settings, findings);
  const shared = {
    sources,
    visitors,
    findings,
    isSwapped: isSwapped(customers, sources, findings),
    rhythm: rhythmOfList(customers, sources, settings, findings),
  };
  const rows = customers.map((customer) => toRow(customer, shared));
  if (!isStrict) settleLastVisits(rows, shared.rhythm, findings);
  remarkOnUnread(list, { ...recognition, chosen, vocabulary, isStrict }, findings);
  seen.list.rows = rows;
  const has = (name: string) => name === 'id' || sources.some((source) => fillsOf(source) === name);
  return { locations: { rows, place, has }, team: ids };
}

function placesCustomers(sources: Candidate[]): boolean {
  const has = (name: string) => sources.some((source) => fillsOf(source) === name);
  return (
    (has('point.lat') && has('point.lon')) || ['point', 'address', 'street', 'postcode', 'town'].some(has)
  );
}

/** What is wrong with that sheet is said when it is read for the request. */
function staffOf({ employees, working_days }: Sheets, { stated }: Draft): string[] {
  const reading = { stated, findings: new Findings() };
  const rows = employees
    ? readTable(employees, employeeColumns(working_days !== undefined), reading).rows
    : [];
  return rows.flatMap(({ values: { id } }) => (id === undefined ? [] : String(id)));
}

/** Most latitudes are impossible, and no longitude would be impossible as one. */
function isSwapped(customers: Customer[], sources: Candidate[], findings: Findings): boolean {
  const points = customers.filter(isPlaced).map(({ point }) => point);
  const impossible = points.filter(({ lat = 0 }) => Math.abs(lat) > 90).length;
  const source = sources.find((each) => fillsOf(each).startsWith('point'));
  if (
    2 * impossible <= points.length ||
    points.some(({ lon = 0 }) => Math.abs(lon) > 90) ||
    source?.basis === 'setting'
  )
    return false;
  findings.warn(TEXTS.lists.swapped, source?.column.place);
  return true;
}
