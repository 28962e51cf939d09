// Leaflet reads a string as markup, so every text reaches it inside an element.
import L from 'leaflet';
import type { RouteNode } from '../api/types.ts';
import { shortDate } from '../common/format.ts';
import { type Place, placeIdOf } from '../plan/places.ts';
import type { Selection, View } from '../plan/view.ts';
import { isVisit, type Workday } from '../plan/workday.ts';

const INK = '#1d2a2a';
const DROPPED = '#b3261e';
const FADED_DOT = { radius: 2, stroke: false, fillColor: '#b4bfbc' };
const DROPPED_RING = { radius: 5, color: DROPPED, weight: 2, fillColor: '#fff' };

// Beyond these counts lines get fainter and dots smaller, or they would hide each other.
const FEW_ROUTES = 40;
const FEW_PLACES = 300;

const positionOf = ({ point }: Pick<Place, 'point'>) => L.latLng(point.lat, point.lon);

/** A dropped location may be an ocean away by mistake, so it counts only when it is selected. */
export function boundsOf(view: View): L.LatLngBounds {
  const focus = [...colouredPlaces(view).keys(), ...(view.place ? [view.place] : [])];
  return L.latLngBounds((focus.length > 0 ? focus : [...view.plan.places.values()]).map(positionOf));
}

/** What the map shows for a selection, bottom layer first. */
export function layersOf(view: View): L.Layer[] {
  const { plan, workdays, employee, date, place: chosen } = view;
  const colours = colouredPlaces(view);
  const isOverview = !employee && !date && !chosen;
  const customers = [...plan.places.values()].filter(({ isBase }) => !isBase);
  const bases = [...colours.keys()].filter(({ isBase }) => isBase);
  const radius = colours.size > FEW_PLACES ? 3 : 4.5;
  const dots = (wanted: (place: Place) => boolean, style: (place: Place) => L.CircleMarkerOptions) =>
    customers
      .filter(wanted)
      .map((place) =>
        opens(view, place, L.circleMarker(positionOf(place), { fillOpacity: 1, ...style(place) })),
      );

  return [
    ...workdays.map((day) => line(view, day)),
    ...dots(
      (place) => !colours.has(place),
      () => FADED_DOT,
    ),
    ...dots(
      (place) => colours.has(place),
      (place) => ({ radius, color: '#fff', weight: 1, fillColor: colours.get(place) }),
    ),
    ...dots(
      (place) => isOverview && place.dropped.length > 0,
      () => DROPPED_RING,
    ),
    ...bases.map((base) => pin(base, 'base-pin', INK).bindTooltip(text(base.name))),
    ...(employee && date ? workdays.flatMap((day) => numberedPins(view, day)) : []),
    ...(chosen ? [opens(view, chosen, pin(chosen, 'chosen-pin', colours.get(chosen) ?? DROPPED))] : []),
  ];
}

/** The places on the selected routes, each in the colour of an employee who goes there. */
function colouredPlaces(view: View): Map<Place, string> {
  return new Map(
    view.workdays.flatMap((day) => placesOf(view, day.nodes).map((place) => [place, day.colour])),
  );
}

function placesOf({ plan }: View, stops: RouteNode[]): Place[] {
  return stops.flatMap((stop) => {
    const id = placeIdOf(stop);
    return (id !== undefined && plan.places.get(id)) || [];
  });
}

function line(view: View, day: Workday): L.Layer {
  const count = view.workdays.length;
  const style =
    count > FEW_ROUTES
      ? { weight: 1, opacity: 0.22 }
      : count > 1
        ? { weight: 1.75, opacity: 0.6 }
        : { weight: 3 };
  const places = [day.runs[0].starts_from ?? [], placesOf(view, day.nodes)].flat();
  const path = L.polyline(places.map(positionOf), { color: day.colour, ...style });
  return selects(view, path, `${day.employee}, ${shortDate(day.date)}`, {
    employee: day.employee,
    date: day.date,
  });
}

/** Visits at one point share a pin, which would else hide all numbers but the last. */
function numberedPins(view: View, day: Workday): L.Layer[] {
  const visits = placesOf(view, day.nodes.filter(isVisit)).map((place, index) => ({
    place,
    number: index + 1,
  }));
  return [...Map.groupBy(visits, ({ place }) => `${place.point.lat} ${place.point.lon}`).values()].map(
    (here) => {
      const [{ place }] = here;
      const label = here.length > 3 ? `${here[0].number}…` : here.map(({ number }) => number).join(',');
      return opens(view, place, pin(place, 'stop-number', day.colour, label));
    },
  );
}

/** Pins are no tab stops: the tables beside the map have the same links. */
function pin(place: Place, className: string, colour: string, label = ''): L.Marker {
  return L.marker(positionOf(place), { icon: pinIcon(className, colour, label), keyboard: false });
}

export function pinIcon(className: string, colour: string, label = ''): L.DivIcon {
  const html = text(label);
  html.className = className;
  html.style.setProperty('--colour', colour);
  return L.divIcon({ html, className: 'pin', iconSize: [20, 20] });
}

function opens(view: View, place: Place, layer: L.Layer): L.Layer {
  return selects(view, layer, place.name, { location: place.id });
}

function selects(view: View, layer: L.Layer, tooltip: string, selection: Selection): L.Layer {
  return layer
    .bindTooltip(() => text(tooltip), { sticky: true })
    .on('click', () => window.location.assign(view.link(selection)));
}

export function text(content: string): HTMLElement {
  const element = document.createElement('span');
  element.textContent = content;
  return element;
}
