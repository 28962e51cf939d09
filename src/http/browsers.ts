// A server with no keys trusts whoever can reach it, and on loopback that is every page in its user's browser.
// A page can send to it from its own origin, or point its own host name at 127.0.0.1 and then read the answers too.
import { isIP } from 'node:net';
import type { Request, RequestHandler } from 'express';
import { HttpError } from './errors.ts';
import { messagesFor } from './language.ts';

/** Many programs begin their User-Agent with "Mozilla", but only browsers name an engine. */
const BROWSER_ENGINE = /\b(?:AppleWebKit|Gecko)\//;
const LONGEST_NAME = 255;

/** Over plain HTTP, a page's GET to its own host has neither header. Node's fetch sends Sec-Fetch-Mode. */
const isFromBrowser = (request: Request): boolean =>
  request.get('Origin') !== undefined ||
  request.get('Sec-Fetch-Site') !== undefined ||
  BROWSER_ENGINE.test(request.get('User-Agent') ?? '');

/** No site's name server has a say in where these lead. */
const isLocalName = (name: string): boolean =>
  /(?:^|\.)localhost$/.test(name) || isIP(name.replace(/^\[|\]$/g, '')) !== 0;

const nameOf = (url: URL | null): string => url?.hostname.replace(/\.$/, '') ?? '';

export function refuseOtherSites(allowedHosts: string[]): RequestHandler {
  return (request, _response, next) => {
    if (!isFromBrowser(request)) return next();
    const say = messagesFor(request);
    const address = URL.parse(`http://${request.get('Host') ?? ''}`);
    const name = nameOf(address);
    if (!isLocalName(name) && !allowedHosts.includes(name)) {
      throw new HttpError(403, say.foreignHost(name.slice(0, LONGEST_NAME)));
    }

    const origin = request.get('Origin');
    if (origin === undefined) return next();
    const page = URL.parse(origin);
    // Behind a proxy that rewrites Host, only the browser knows that the page is this server's own.
    const isOwn = page?.host === address?.host || request.get('Sec-Fetch-Site') === 'same-origin';
    if (!isOwn && !allowedHosts.includes(nameOf(page))) {
      throw new HttpError(403, say.foreignOrigin(origin.slice(0, LONGEST_NAME)));
    }
    next();
  };
}
