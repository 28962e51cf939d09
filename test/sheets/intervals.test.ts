// Intervals, importance, visitors and appointments, from a workbook.
import { expect, it } from 'vitest';
import { faultsOf, oneLocation, readWorkbook, remark } from './support.ts';

const extensionsFrom = async (cells) =>
  (await readWorkbook(oneLocation(cells))).request.locations[0].extensions;

it('reads an interval and an importance', async () => {
  expect(await extensionsFrom({ 'extensions.every_days': '3,5', 'extensions.importance': 2 })).toEqual({
    every_days: 3.5,
    importance: 2,
  });
});

it('reads those who may visit from one cell', async () => {
  const sheets = {
    ...oneLocation({ 'extensions.employees': 'anna, boris' }),
    employees: [['id'], ['anna'], ['boris'], ['carl']],
  };
  expect((await readWorkbook(sheets)).scenario.locations[0].employees).toEqual([0, 1]);
});

it('reads each appointment from columns of its own', async () => {
  const cells = {
    'extensions.appointments.0.date': '02.03.2027',
    'extensions.appointments.0.time': '3:00 pm',
    'extensions.appointments.1.date': '2027-04-06',
  };
  expect((await extensionsFrom(cells)).appointments).toEqual([
    { date: '2027-03-02', time: '15:00' },
    { date: '2027-04-06' },
  ]);
});

it('names the cell of an appointment that has no real date', async () => {
  expect(await faultsOf(oneLocation({ 'extensions.appointments.0.date': 'soon' }))).toEqual([
    remark('locations!D2', 'date'),
  ]);
});
