// Dragging by pointer events, as HTML's own does not work by touch everywhere. Views only mark their elements,
// with `draggable` and `dropTarget`.
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { shortDate } from '../common/format.ts';
import { dateOf, hasBegun } from '../plan/now.ts';
import { placeIdOf, type Visit } from '../plan/places.ts';
import type { Editor } from './editor.ts';
import { move, type Slot } from './edits.ts';

/** A press that travels less is a click. */
const LEAST_TRAVEL_PX = 6;

export function draggable(editor: Editor | undefined, visit: Visit) {
  if (!editor || hasBegun(visit, editor.now)) return {};
  const { employee, date } = visit.workday;
  return { 'data-drag': JSON.stringify({ id: placeIdOf(visit.node), employee, date }) };
}

/** What the target leaves out stays as it is. */
export function dropTarget(editor: Editor | undefined, slot: Partial<Slot>) {
  const isPast = slot.date && slot.date < dateOf(editor?.now ?? '');
  return editor && !isPast ? { 'data-drop': JSON.stringify(slot) } : {};
}

interface Drag {
  from: Slot & { id: string };
  to?: Slot;
  x: number;
  y: number;
}

/** Follows any drag on the page, and draws what is being carried. */
export function DragLayer({ editor }: { editor: Editor }) {
  const [drag, setDrag] = useState<Drag>();
  const latest = useRef(editor);
  latest.current = editor;
  useLayoutEffect(() => {
    const drop = ({ from, to }: Drag) => {
      const { plan, action, propose } = latest.current;
      const place = plan.places.get(from.id);
      if (place && to) action.run(() => propose(move(plan, place, from.date, to)));
    };
    const press = (event: PointerEvent) => latest.current.action.busy || follow(event, setDrag, drop);
    document.addEventListener('pointerdown', press);
    return () => document.removeEventListener('pointerdown', press);
  }, []);

  if (!drag) return null;
  return (
    <div class="carried" aria-hidden="true" style={{ '--x': `${drag.x}px`, '--y': `${drag.y}px` }}>
      <b>{editor.plan.places.get(drag.from.id)?.name}</b>
      {drag.to && `${shortDate(drag.to.date)}, ${drag.to.employee}`}
    </div>
  );
}

function follow(press: PointerEvent, onDrag: (drag?: Drag) => void, onDrop: (drag: Drag) => void): void {
  const source = (press.target as Element).closest<HTMLElement>('[data-drag]')?.dataset.drag;
  if (!source || press.button !== 0 || !press.isPrimary) return;
  const from: Drag['from'] = JSON.parse(source);
  const controller = new AbortController();
  const options = { signal: controller.signal };
  let drag: Drag | undefined;
  let over: HTMLElement | null | undefined;

  const hover = (target: typeof over) => {
    if (target === over) return;
    over?.removeAttribute('data-over');
    target?.setAttribute('data-over', '');
    // With the target's scroll margin, this brings its neighbours into reach.
    target?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    over = target;
  };
  const carry = ({ clientX: x, clientY: y }: PointerEvent) => {
    if (!drag && Math.hypot(x - press.clientX, y - press.clientY) < LEAST_TRAVEL_PX) return;
    hover(document.elementFromPoint(x, y)?.closest<HTMLElement>('[data-drop]'));
    const to: Slot = { ...from, ...JSON.parse(over?.dataset.drop ?? '{}') };
    drag = { from, to: to.date === from.date && to.employee === from.employee ? undefined : to, x, y };
    onDrag(drag);
  };
  const end = () => {
    controller.abort();
    hover(undefined);
    onDrag(undefined);
  };
  const release = () => {
    end();
    if (drag) onDrop(drag);
  };

  document.addEventListener('pointermove', carry, options);
  document.addEventListener('pointerup', release, options);
  document.addEventListener('pointercancel', end, options);
  document.addEventListener('keydown', ({ key }) => key === 'Escape' && end(), options);
  // The browser would drag a link, or select text.
  for (const type of ['dragstart', 'selectstart']) {
    document.addEventListener(type, (event) => event.preventDefault(), options);
  }
  // Chrome would take a quick drag for a fling, and spend the next tap on stopping it.
  const hold = (event: TouchEvent) => drag && event.cancelable && event.preventDefault();
  document.addEventListener('touchmove', hold, { ...options, passive: false });
}
