export type Figure = [label: string, value: string, alarming?: boolean];

/** A row of headline figures. `false` leaves one out. */
export function Figures({ figures }: { figures: (Figure | false)[] }) {
  return (
    <dl class="figures">
      {figures
        .filter((figure) => figure !== false)
        .map(([label, value, alarming]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd class={alarming ? 'bad' : undefined}>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
