import type { OutputSheet } from '../sheets/xlsx/write.ts';
import type { ExportedPlan } from './plan.ts';

const WORST_FIRST = ['none', 'skipped', 'uncertain', 'area', 'street', 'building'];

/** The points that were looked up, to check and to copy into the customer list. Most plans have none. */
export function addressSheets({ totals }: ExportedPlan): OutputSheet[] {
  const locations = totals?.geocoded_locations;
  if (!locations) return [];
  const sheet: OutputSheet = {
    name: 'addresses',
    header: ['location_id', 'title', 'address', 'exactness', 'found_as', 'lat', 'lon'],
    rows: () =>
      WORST_FIRST.flatMap((exactness) => locations.filter((each) => each.exactness === exactness)).map(
        ({ id, title, address, exactness, found_as, point }) => [
          id,
          title,
          address,
          exactness,
          found_as,
          point?.lat,
          point?.lon,
        ],
      ),
  };
  return [sheet];
}
