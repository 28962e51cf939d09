import { TOLERANCE } from '../model/tariff.ts';

export const KILOMETRE_M = 1000;

export const exceeds = (value: number, limit: number): boolean => value - limit > TOLERANCE;

export const share = (part: number, whole: number): number => (whole > 0 ? part / whole : 0);

export function sum<Item>(items: readonly Item[], value: (item: Item) => number): number {
  return items.reduce((total, item) => total + value(item), 0);
}

export function largest<Item>(items: readonly Item[], value: (item: Item) => number): number {
  return items.reduce((most, item) => Math.max(most, value(item)), -Infinity);
}

export function countDistinct<Item>(items: readonly Item[], key: (item: Item) => unknown): number {
  return items.length < 2 ? items.length : new Set(items.map(key)).size;
}
