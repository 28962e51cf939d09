// Finds points that are probably mistyped: at 0, 0, with latitude and longitude swapped, or alone and far off.
import { greatCircleMetres, type Location, type Point, toUnitVectors } from '../../../solver/model/index.ts';
import { TEXTS, type Text } from '../../messages/index.ts';
import type { Findings } from '../findings.ts';

/** Nearer to the middle of the task than this, or than a few times the usual distance, no point is suspect. */
const NEAR_KM = 150;
const USUAL_DISTANCES = 5;
/** A point with no other within this distance is out of any day's reach. */
const ALONE_KM = 1000;

const isZero = ({ lat, lon }: Point): boolean => lat === 0 && lon === 0;

const median = (values: number[]): number => Float64Array.from(values).sort()[(values.length - 1) >> 1];

/** Returns whether there was any. */
export function warnOfStrayPoints(locations: Location[], findings: Findings): boolean {
  const points = locations.map(({ point }) => point);
  const trusted = trustedPoints(locations);
  if (trusted.length === 0) return false;
  const middle = { lat: median(trusted.map(({ lat }) => lat)), lon: median(trusted.map(({ lon }) => lon)) };
  const swapped = { lat: middle.lon, lon: middle.lat };
  const vectors = toUnitVectors([...points, middle, swapped]);
  const kilometres = (from: number, to: number) => greatCircleMetres(vectors, from, to) / 1000;
  const fromMiddle = points.map((_, index) => kilometres(index, points.length));
  const nearKm = Math.max(
    NEAR_KM,
    USUAL_DISTANCES * median(fromMiddle.filter((_, index) => !isZero(points[index]))),
  );
  const hasNearBase = locations.some(({ isBase }, index) => isBase && fromMiddle[index] <= nearKm);

  function diagnose(index: number): Text | undefined {
    const distance = Math.round(fromMiddle[index]);
    if (distance <= nearKm) return undefined;
    if (isZero(points[index])) return TEXTS.warnings.pointAtZero;
    if (kilometres(index, points.length + 1) < Math.min(nearKm, distance / 2)) {
      // The customers come from one list, and may all be swapped at once.
      const isOutvoted = locations[index].isBase && !hasNearBase;
      return (isOutvoted ? TEXTS.warnings.baseDisagrees : TEXTS.warnings.pointSwapped)(distance);
    }
    const isAlone = points.every((_, other) => other === index || kilometres(index, other) > ALONE_KM);
    return isAlone ? TEXTS.warnings.pointFarOff(distance) : undefined;
  }

  const diagnoses = points.map((_, index) => diagnose(index));
  diagnoses.forEach((text, index) => {
    if (text) findings.warn(['locations', index, 'point'], text);
  });
  return diagnoses.some((text) => text !== undefined);
}

/** Two points have no majority, so the base, or else the first, is believed. */
function trustedPoints(locations: Location[]): Point[] {
  const placed = locations.filter(({ point }) => !isZero(point));
  const trusted = placed.length === 2 ? [placed.find(({ isBase }) => isBase) ?? placed[0]] : placed;
  return trusted.map(({ point }) => point);
}
