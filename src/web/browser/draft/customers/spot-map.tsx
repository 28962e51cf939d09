import L from 'leaflet';
import { useEffect, useRef } from 'preact/hooks';
import type { MapTiles } from '../../../../settings/tiles.ts';
import type { Point } from '../../api/types.ts';
import { pinIcon, text } from '../../map/layers.ts';
import { Credit, useMap } from '../../map/route-map.tsx';
import type { Spot } from './use-spots.ts';

const COLOURS = { plain: '#17605b', doubtful: '#e08a00', base: '#1d2a2a', moved: '#7b3fc4' };
const FIT = { padding: L.point(44, 32), maxZoom: 15, animate: false };
/** About a metre. */
const DECIMALS = 5;

interface Props {
  spots: Spot[];
  tiles?: MapTiles;
  /** The point in hand, which can be dragged. */
  held?: Point;
  /** Is told where that point is dragged, or the map clicked. */
  onPlace?(point: Point): void;
  onChoose?(spot: Spot): void;
}

export function SpotMap({ spots, tiles, held, ...handlers }: Props) {
  const { container, map } = useMap(tiles);
  const latest = useRef(handlers);
  latest.current = handlers;
  const place = (position: L.LatLng) => {
    const { lat, lng } = position.wrap();
    latest.current.onPlace?.({ lat: Number(lat.toFixed(DECIMALS)), lon: Number(lng.toFixed(DECIMALS)) });
  };

  useEffect(() => void map?.on('click', ({ latlng }) => place(latlng)), [map]);

  useEffect(() => {
    const isChoosable = !!latest.current.onChoose;
    const dots = spots.flatMap(
      (spot) => dotOf(spot, isChoosable)?.on('click', () => latest.current.onChoose?.(spot)) ?? [],
    );
    const group = map && L.layerGroup(dots).addTo(map);
    return () => void group?.remove();
  }, [map, spots]);

  // The map follows the file and the lookups, but not while the planner is at work on it.
  const bounds = boundsOf(spots);
  useEffect(() => {
    if (!map || (latest.current.onPlace && map.getZoom() !== undefined)) return;
    if (bounds) map.fitBounds(bounds, FIT);
    else map.fitWorld();
  }, [map, bounds?.toBBoxString()]);

  const { lat, lon } = held ?? {};
  useEffect(() => {
    if (!map || lat === undefined || lon === undefined) return undefined;
    const icon = pinIcon('chosen-pin', COLOURS.moved);
    const marker = L.marker([lat, lon], { icon, draggable: true, keyboard: false }).addTo(map);
    marker.on('dragend', () => place(marker.getLatLng()));
    const withOthers = (boundsOf(spots) ?? L.latLngBounds([])).extend([lat, lon]);
    // A point that comes home from far away takes the map along.
    const isTooWide = map.getZoom() < Math.min(FIT.maxZoom, map.getBoundsZoom(withOthers)) - 3;
    if (isTooWide || !map.getBounds().contains([lat, lon])) map.fitBounds(withOthers, FIT);
    return () => void marker.remove();
  }, [map, lat, lon]);

  return (
    <div class="card map spot-map" data-placing={!!handlers.onPlace}>
      <div ref={container} />
      {tiles && <Credit text={tiles.credit} />}
    </div>
  );
}

function dotOf({ point, name, doubt, isMoved, location }: Spot, interactive: boolean) {
  if (!point) return undefined;
  const kind = isMoved ? 'moved' : doubt ? 'doubtful' : location.type === 'base' ? 'base' : 'plain';
  return L.circleMarker([point.lat, point.lon], {
    radius: kind === 'plain' ? 4.5 : 6.5,
    color: '#fff',
    weight: 1,
    fillColor: COLOURS[kind],
    fillOpacity: 1,
    interactive,
    bubblingMouseEvents: false,
  }).bindTooltip(() => text(name));
}

/** A doubtful point may be an ocean away, so it counts only where there is no other. */
function boundsOf(spots: Spot[]): L.LatLngBounds | undefined {
  const placed = spots.filter(({ point }) => point);
  const trusted = placed.filter(({ doubt, isMoved }) => isMoved || !doubt);
  const corners = (trusted.length > 0 ? trusted : placed).flatMap(({ point }) =>
    point ? L.latLng(point.lat, point.lon) : [],
  );
  return corners.length > 0 ? L.latLngBounds(corners) : undefined;
}
