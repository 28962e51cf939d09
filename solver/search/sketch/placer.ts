import { NONE } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import type { Bidders } from './bidders.ts';
import type { DayOffers } from './patterns.ts';
import type { Site } from './site.ts';
import type { Sketch } from './sketch.ts';

/** One offer in this many, on average, overlooks its nearest position. */
const OFFERS_A_BLINK = 100;
/** Idle employees are asked from this many of the nearest bases. */
const NEAREST_TEAMS = 2;

/** Gives a site's missing visits the cheapest days, employees and positions that it finds. */
export class Placer implements DayOffers {
  /** Visits repeat after whole weeks, where their gaps allow that. */
  steadyWeekdays = false;
  /** The share of its price that an empty day is taken to ask. No one visit may pay for a trip that several would. */
  openingShare = 1;

  private site: Site;
  /** The one who bids beside the team, or NONE. */
  private newcomer = NONE;
  /** By day: the best offer, with a price of NaN until it is asked for. */
  private readonly prices: Float64Array;
  private readonly routes: Int32Array;
  private readonly positions: Int32Array;
  /** By the visit's index within its site. */
  private readonly bestRoutes: Int32Array;
  private readonly bestPositions: Int32Array;
  private untilBlink = 0;

  constructor(
    private readonly sketch: Sketch,
    private readonly bidders: Bidders,
    private readonly random: Random,
  ) {
    const { dayCount } = sketch.problem;
    this.site = sketch.sites[0];
    this.prices = new Float64Array(dayCount);
    this.routes = new Int32Array(dayCount);
    this.positions = new Int32Array(dayCount);
    this.bestRoutes = new Int32Array(dayCount);
    this.bestPositions = new Int32Array(dayCount);
  }

  /** Returns false, and places nothing, if the visits would add `allowance` or more. */
  place(site: Site, allowance: number): boolean {
    const { sketch } = this;
    this.site = site;
    const price = site.mostVisitors < Infinity ? this.weighTeams(allowance) : this.weighRoutes(allowance);
    if (!(price < allowance)) return false;
    for (let index = 0; index < site.visitCount; index++) {
      const visit = site.firstVisit + index;
      if (sketch.dayOf[visit] === NONE)
        sketch.insert(visit, site, this.bestRoutes[index], this.bestPositions[index]);
    }
    sketch.reprice();
    return true;
  }

  priceOn(day: number, ceiling: number): number {
    const { prices } = this;
    if (!Number.isNaN(prices[day])) return prices[day];
    prices[day] = Infinity;
    if (this.site.mostVisitors < Infinity) this.askTeam(day, ceiling);
    else this.askRoutes(day, ceiling);
    return prices[day];
  }

  private weighTeams(ceiling: number): number {
    const { team, newcomers } = this.bidders;
    this.bidders.gatherEmployees(this.site);
    this.newcomer = NONE;
    if (newcomers.size === 0) return team.size > 0 ? this.weighPatterns(ceiling) : Infinity;
    let best = ceiling;
    for (let slot = 0; slot < newcomers.size; slot++) {
      this.newcomer = newcomers.items[slot];
      const hiring = this.sketch.hiringPrice(this.newcomer);
      if (hiring < best) best = Math.min(best, hiring + this.weighPatterns(best - hiring));
    }
    return best;
  }

  private weighRoutes(ceiling: number): number {
    this.bidders.gatherRoutes(this.site);
    return this.weighPatterns(ceiling);
  }

  /** Keeps the offers of the cheapest pattern, if there is one under `ceiling`. */
  private weighPatterns(ceiling: number): number {
    const { site, sketch, prices } = this;
    const missing = sketch.missing[site.node];
    const patterns = this.steadyWeekdays && missing === site.visitCount ? site.steadyPatterns : site.patterns;
    for (let day = 0; day < prices.length; day++) prices[day] = Number.NaN;
    const price = patterns.cheapest(sketch.dayOf, site.firstVisit, missing, this, ceiling);
    for (let index = 0; price < Infinity && index < site.visitCount; index++) {
      this.bestRoutes[index] = this.routes[patterns.chosen[index]];
      this.bestPositions[index] = this.positions[patterns.chosen[index]];
    }
    return price;
  }

  private askTeam(day: number, ceiling: number): void {
    const { team } = this.bidders;
    const { dayCount } = this.sketch.problem;
    for (let slot = 0; slot < team.size; slot++) this.ask(team.items[slot] * dayCount + day, ceiling, 0);
    if (this.newcomer !== NONE) this.ask(this.newcomer * dayCount + day, ceiling, 0);
  }

  private askRoutes(day: number, ceiling: number): void {
    const { bidders, sketch } = this;
    const { nearTeams } = this.site;
    for (let route = bidders.firstRoute[day]; route !== NONE; route = bidders.nextRoute[route])
      this.ask(route, ceiling, 0);
    for (let rank = 0; rank < nearTeams.length && rank < NEAREST_TEAMS; rank++) {
      const idle = bidders.idleOn(day, nearTeams[rank]);
      if (idle !== NONE) this.ask(idle * sketch.problem.dayCount + day, ceiling, sketch.hiringPrice(idle));
    }
  }

  /** Keeps the route's offer if it is the best of its day. */
  private ask(route: number, ceiling: number, hiring: number): void {
    const tour = this.sketch.tours[route];
    if (tour === undefined) return;
    const { day } = tour;
    const blinks = this.untilBlink-- === 0;
    if (blinks) this.untilBlink = this.random.below(2 * OFFERS_A_BLINK);
    const share = tour.length === 0 ? this.openingShare : 1;
    const price = tour.cheapest(this.site, (Math.min(ceiling, this.prices[day]) - hiring) / share, blinks);
    if (price === Infinity) return;
    this.prices[day] = share * price + hiring;
    this.routes[day] = route;
    this.positions[day] = tour.position;
  }
}
