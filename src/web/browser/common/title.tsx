import { useEffect, useRef } from 'preact/hooks';

/** A screen's heading. It names the tab, and takes the focus that the last screen left behind. */
export function Title({ text }: { text: string }) {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = `${text} · Roundsman`;
    if (document.activeElement === document.body) heading.current?.focus();
  }, [text]);
  return (
    <h1 ref={heading} tabIndex={-1}>
      {text}
    </h1>
  );
}
