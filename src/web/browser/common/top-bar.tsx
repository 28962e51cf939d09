import type { ComponentChildren } from 'preact';

export function TopBar({ home, children }: { home: string; children: ComponentChildren }) {
  return (
    <header class="top-bar">
      <a class="brand" href={home}>
        <img src="assets/icon.svg" alt="" width="22" height="22" />
        Roundsman
      </a>
      {children}
    </header>
  );
}
