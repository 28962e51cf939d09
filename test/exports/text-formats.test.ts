import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { UnknownEmployeeError } from '../../src/exports/index.ts';
import { exported, makePlan } from './support.ts';

async function csvRows(plan?, options?) {
  const { data, errors } = Papa.parse(String(await exported('csv', plan, options)), {
    header: true,
    skipEmptyLines: true,
    delimiter: ',',
  });
  expect(errors).toEqual([]);
  return data;
}

describe('CSV', () => {
  it('has a row for each node, with hours that run past midnight', async () => {
    const rows = await csvRows();
    expect(rows.map((row) => `${row.run_number} ${row.type}`).slice(0, 5)).toEqual([
      '1 base',
      '1 check-in',
      '1 break',
      '1 base',
      '2 base',
    ]);
    expect(rows).toHaveLength(11);
    expect(rows[7]).toMatchObject({
      date: '2027-03-27',
      employee_id: '2',
      service_start_time: '28:00:00',
      lat: '-37.8',
    });
  });

  it.each([
    ['=1+1', "'=1+1"],
    ['@SUM(A1)', "'@SUM(A1)"],
    [' -2+3', "' -2+3"],
    ['a;=1+1', "a;'=1+1"],
    ['Line, "one"\nЛиния 2', 'Line, "one"\nЛиния 2'],
  ])('writes the title %j as text', async (title, written) => {
    expect((await csvRows(makePlan({ title })))[1].title).toBe(written);
  });
});

describe('GeoJSON', () => {
  it('has a line for each run that moves, and points with longitude first', async () => {
    const { type, features } = JSON.parse(await exported('geojson'));
    const ofType = (wanted) => features.filter(({ properties }) => properties.type === wanted);
    expect(type).toBe('FeatureCollection');
    expect(ofType('route').map(({ geometry }) => [geometry.type, geometry.coordinates.length])).toEqual(
      Array(3).fill(['LineString', 3]),
    );
    expect(ofType('check-in')).toHaveLength(4);
    expect(ofType('check-in')[0]).toMatchObject({
      geometry: { type: 'Point', coordinates: [144.91, -37.8] },
      properties: { location_id: '007', employee_id: 1, service_start_time: '11:30:00' },
    });
    expect(ofType('dropped')).toMatchObject([
      { properties: { location_id: 'left', drop_code: 'NO_TIME_LEFT' } },
    ]);
  });
});

describe('an export for one employee', () => {
  it('has only their routes', async () => {
    const { features } = JSON.parse(await exported('geojson', makePlan(), { employeeId: '2' }));
    expect(features.map(({ properties }) => properties.location_id)).toEqual(['night']);
  });

  it('is empty for one who has no routes', async () => {
    expect(await csvRows(makePlan(), { employeeId: '3' })).toEqual([]);
  });

  it('is refused for one who is not in the task', async () => {
    await expect(exported('csv', makePlan(), { employeeId: '4' })).rejects.toThrow(UnknownEmployeeError);
  });
});
