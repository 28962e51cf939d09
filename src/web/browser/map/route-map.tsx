import L from 'leaflet';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { MapTiles } from '../../../settings/tiles.ts';
import { say } from '../common/language.ts';
import type { View } from '../plan/view.ts';
import { boundsOf, layersOf } from './layers.ts';

export function RouteMap({ view, tiles }: { view: View; tiles?: MapTiles }) {
  const { container, map } = useMap(tiles);

  // Only a new selection moves the map: a change of tab leaves it where the user put it.
  const { plan, employee, date, place } = view;
  const bounds = useMemo(() => boundsOf(view), [plan, employee, date, place]);
  useEffect(() => {
    map?.fitBounds(bounds, {
      paddingTopLeft: [58, 28],
      paddingBottomRight: [28, 36],
      maxZoom: 16,
      animate: false,
    });
  }, [map, bounds]);

  useEffect(() => {
    const group = map && L.layerGroup(layersOf(view)).addTo(map);
    return () => void group?.remove();
  }, [map, view]);

  return (
    <section class="card map" aria-label={say.plan.map}>
      <div ref={container} />
      {tiles && <Credit text={tiles.credit} />}
    </section>
  );
}

/** The map is there once `container` is the ref of an element. */
export function useMap(tiles?: MapTiles) {
  const container = useRef<HTMLDivElement>(null);
  const [map, setMap] = useState<L.Map>();

  useEffect(() => {
    if (!container.current) return undefined;
    const created = createMap(container.current, tiles);
    const resizing = new ResizeObserver(() => created.invalidateSize());
    resizing.observe(container.current);
    setMap(created);
    return () => {
      resizing.disconnect();
      created.remove();
    };
  }, [tiles]);

  return { container, map };
}

/** OpenStreetMap asks that its name lead to its licence, whoever serves the tiles. */
export function Credit({ text }: { text: string }) {
  const [before, name, ...after] = text.split(/(Open ?Street ?Map|\bOSM\b)/i);
  return (
    <p class="credit">
      {before}
      {name && (
        <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noreferrer">
          {name}
        </a>
      )}
      {after.join('')}
    </p>
  );
}

function createMap(container: HTMLElement, tiles?: MapTiles): L.Map {
  const map = L.map(container, {
    // One canvas draws thousands of shapes faster than as many elements.
    renderer: L.canvas({ tolerance: 3 }),
    // Leaflet's own credit line is markup.
    attributionControl: false,
    zoomControl: false,
    // Tiles are sharp only at whole zoom levels.
    zoomSnap: tiles ? 1 : 0.1,
    maxZoom: 19,
    // On a touch screen one finger scrolls the page, and two move the map.
    dragging: !L.Browser.mobile,
  });
  L.control.zoom({ zoomInTitle: say.plan.zoomIn, zoomOutTitle: say.plan.zoomOut }).addTo(map);
  L.control.scale({ imperial: false }).addTo(map);
  // Public tile servers ask to know which site is calling.
  if (tiles) L.tileLayer(tiles.url, { maxZoom: 19, referrerPolicy: 'strict-origin' }).addTo(map);
  return map;
}
