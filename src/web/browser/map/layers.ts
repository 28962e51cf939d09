// Leaflet reads a string as markup, so every text reaches it inside an element.
import L from 'leaflet';
import type { RouteNode } from '../api/types.ts';
import { shortDate } from '../common/format.ts';
import { type Place, placeIdOf } from '../plan/places.ts';
import type { Selection, View } from '../plan/view.ts';
import { isVisit, type Workday } from '../plan/workday.ts';

const INK = '#1d2a2a';
const FADED = '#b4bfbc';
const DROPPED = '#b3261e';
/** Beyond this many routes, full lines would hide the locations. */
const FEW_ROUTES = 40;

const positionOf = ({ point }: Place) => L.latLng(point.lat, point.lon);

/** What the map shows for a selection, bottom layer first, and the positions to bring into view. */
export function drawView(view: View): { layers: L.Layer[]; focus: L.LatLng[] } {
  const { plan, workdays, place: chosen } = view;
  const places = [...plan.places.values()];
  const onRoutes = new Set(workdays.flatMap((day) => placesOf(view, day.nodes)));
  const everything = !chosen && !view.employee && !view.date;
  const colours = new Map(
    workdays.flatMap((day) => placesOf(view, day.nodes).map((place) => [place, day.colour])),
  );
  const oneDay = view.employee && view.date ? workdays.at(0) : undefined;

  const dots = places
    .filter((place) => !place.isBase)
    .sort((a, b) => Number(onRoutes.has(a)) - Number(onRoutes.has(b)))
    .map((place) => dot(view, place, colours.get(place), everything));
  const layers = [
    ...workdays.map((day) => line(view, day)),
    ...dots,
    ...[...onRoutes]
      .filter((place) => place.isBase)
      .map((base) => pin(base, 'base-pin', INK).bindTooltip(text(base.name))),
    ...(oneDay ? numberedPins(view, oneDay) : []),
    ...(chosen
      ? [pin(chosen, 'chosen-pin', colours.get(chosen) ?? DROPPED).bindTooltip(text(chosen.name))]
      : []),
  ];
  // A dropped location may be an ocean away by mistake, so only the routes set the view.
  const focus = [...onRoutes, ...(chosen ? [chosen] : [])];
  return { layers, focus: (focus.length > 0 ? focus : places).map(positionOf) };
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
  const path = L.polyline(placesOf(view, day.nodes).map(positionOf), { color: day.colour, ...style });
  return selects(view, path, `${day.employee}, ${shortDate(day.date)}`, {
    employee: day.employee,
    date: day.date,
  });
}

function dot(view: View, place: Place, colour: string | undefined, markDrops: boolean): L.Layer {
  let style: L.CircleMarkerOptions = { radius: 2, stroke: false, fillColor: FADED };
  if (colour)
    style = {
      radius: view.plan.places.size > 300 && markDrops ? 3 : 4.5,
      color: '#fff',
      weight: 1,
      fillColor: colour,
    };
  if (markDrops && place.dropped.length > 0)
    style = { radius: 5, color: DROPPED, weight: 2, fillColor: '#fff' };
  const marker = L.circleMarker(positionOf(place), { ...style, fillOpacity: 1 });
  return selects(view, marker, place.name, { location: place.id });
}

function numberedPins(view: View, day: Workday): L.Layer[] {
  return placesOf(view, day.nodes.filter(isVisit)).map((place, index) =>
    selects(view, pin(place, 'stop-number', day.colour, String(index + 1)), place.name, {
      location: place.id,
    }),
  );
}

/** Pins are no tab stops: the tables beside the map have the same links. */
function pin(place: Place, className: string, colour: string, label = ''): L.Marker {
  const html = text(label);
  html.className = className;
  html.style.setProperty('--colour', colour);
  return L.marker(positionOf(place), {
    icon: L.divIcon({ html, className: 'pin', iconSize: [20, 20] }),
    keyboard: false,
  });
}

function selects(view: View, layer: L.Layer, tooltip: string, selection: Selection): L.Layer {
  return layer
    .bindTooltip(() => text(tooltip), { sticky: true })
    .on('click', () => window.location.assign(view.link(selection)));
}

function text(content: string): HTMLElement {
  const element = document.createElement('span');
  element.textContent = content;
  return element;
}
