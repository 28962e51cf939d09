import L from 'leaflet';
import { useEffect, useRef } from 'preact/hooks';
import type { MapTiles } from '../../../settings/tiles.ts';
import type { Plan } from '../plan/plan.ts';
import { Credit, useMap } from './route-map.tsx';

const UNVISITED = '#b4bfbc';

interface Props {
  plan: Plan;
  tiles?: MapTiles;
  point?: { lat: number; lon: number };
  onPick(point: L.LatLng): void;
}

/** A small map of the plan's customers, on which to point at one more. */
export function PointPicker({ plan, tiles, point, onPick }: Props) {
  const { container, map } = useMap(tiles);
  const pick = useRef(onPick);
  pick.current = onPick;

  useEffect(() => {
    if (!map) return;
    const places = [...plan.places.values()];
    for (const {
      point: { lat, lon },
      visits,
    } of places) {
      const fillColor = visits.at(0)?.workday.colour ?? UNVISITED;
      L.circleMarker([lat, lon], {
        radius: 3,
        stroke: false,
        fillColor,
        fillOpacity: 0.8,
        interactive: false,
      }).addTo(map);
    }
    const visited = places.filter(({ visits }) => visits.length > 0);
    const corners = (visited.length > 0 ? visited : places).map(({ point: { lat, lon } }) =>
      L.latLng(lat, lon),
    );
    map.fitBounds(L.latLngBounds(corners), { padding: [16, 16], maxZoom: 15, animate: false });
    map.on('click', ({ latlng }) => pick.current(latlng.wrap()));
  }, [map, plan]);

  const { lat, lon } = point ?? {};
  useEffect(() => {
    if (!map || lat === undefined || lon === undefined) return undefined;
    const style = { radius: 7, color: '#fff', weight: 2, fillColor: '#1d2a2a', fillOpacity: 1 };
    const mark = L.circleMarker([lat, lon], { ...style, interactive: false }).addTo(map);
    map.panInside([lat, lon], { padding: [16, 16], animate: false });
    return () => void mark.remove();
  }, [map, lat, lon]);

  return (
    <div class="card map point-picker">
      <div ref={container} />
      {tiles && <Credit text={tiles.credit} />}
    </div>
  );
}
