// Looking addresses up.
import { quote } from '../phrases.ts';

export interface Found {
  address: string;
  exactness: 'building' | 'street' | 'area' | 'uncertain' | 'none' | 'skipped';
  point?: unknown;
  found_as?: string;
}

const SET_ONE = 'set GEOCODER to nominatim or photon, and GEOCODER_URL to its address';

export const addresses = {
  doubt({ address, exactness, point, found_as }: Found, isBase: boolean): string {
    const subject = `The address ${quote(address)}`;
    if (!point) {
      const outcome = isBase ? 'no route starts or ends there' : 'it is left out of the plan';
      return exactness === 'skipped'
        ? `${subject} was not looked up, so ${outcome}.`
        : `${subject} was not found, so ${outcome}. Correct it, or give its coordinates.`;
    }
    const how = {
      street: 'was found only as far as the street',
      area: 'was found only as far as the town or district',
    }[exactness as string];
    return `${subject} ${how ?? 'may have been taken for another place'}${found_as ? `: ${found_as}` : ''}. Check its point.`;
  },
  needsGeocoder: (others: number) =>
    `There is an address but no coordinates${others > 0 ? `, here and in ${others} more` : ''}. ` +
    `Add the latitude and longitude, or have addresses looked up: ${SET_ONE}.`,
  noGeocoder: `This server looks up no addresses. Its operator can ${SET_ONE}.`,
  noneFound: (first: string) =>
    `No address was found, beginning with ${quote(first)}. Check that each names its town, and that the geocoder covers the country.`,
  badList: (most: number) => `The body must be {"addresses": […]}, with at most ${most} texts.`,
  failed: (name: string) => `Addresses could not be looked up: the geocoder (${name})`,
  unavailable: (detail: string) => `is unavailable: ${detail}. Try again later.`,
  silent: (seconds: string) => `did not answer within ${seconds} s. Try again later.`,
  refused: (detail: string) => `refused a request: ${detail}. Check GEOCODER and GEOCODER_URL.`,
  garbled: (detail: string) =>
    `gave an answer that cannot be read: ${detail}. Check GEOCODER and GEOCODER_URL.`,
};
