/** The labels above a strip, each at its share of the width. */
export function Ticks({ ticks }: { ticks: { share: number; label: string }[] }) {
  return (
    <div class="ticks" aria-hidden="true">
      {ticks.map(({ share, label }) => (
        <span key={label} style={{ left: `${100 * share}%` }}>
          {label}
        </span>
      ))}
    </div>
  );
}

/** From 0 to short of `length`, a whole number of `unit`s apart and few enough to be read. */
export function tickOffsets(length: number, unit: number, most: number): number[] {
  const step = Math.ceil(length / unit / most) * unit;
  return Array.from({ length: Math.ceil(length / step) }, (_, tick) => tick * step).filter(
    (offset) => offset === 0 || length - offset >= step / 2,
  );
}
