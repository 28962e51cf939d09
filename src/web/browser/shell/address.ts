// What the page shows is in its address, after the #, so that a link or a reload gives the same view.
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';

const KEYS = ['task', 'draft', 'replan', 'update', 'tab', 'employee', 'date', 'location'] as const;

export type Address = Partial<Record<(typeof KEYS)[number], string>>;

export function linkTo(address: Address): string {
  const given = KEYS.flatMap((key) => (address[key] === undefined ? [] : [[key, address[key]]]));
  return `#${new URLSearchParams(given)}`;
}

export function goTo(address: Address): void {
  window.location.hash = linkTo(address);
}

const readAddress = (hash: string): Address => Object.fromEntries(new URLSearchParams(hash.slice(1)));

export const currentAddress = (): Address => readAddress(window.location.hash);

export function useAddress(): Address {
  const [hash, setHash] = useState(window.location.hash);
  useLayoutEffect(() => {
    const follow = () => setHash(window.location.hash);
    window.addEventListener('hashchange', follow);
    follow();
    return () => window.removeEventListener('hashchange', follow);
  }, []);
  return useMemo(() => readAddress(hash), [hash]);
}
