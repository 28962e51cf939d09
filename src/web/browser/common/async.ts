import { useEffect, useRef, useState } from 'preact/hooks';

interface Outcome<Value> {
  value?: Value;
  error?: unknown;
  busy: boolean;
}

/** Runs `load` whenever it changes (so memoise it). The last value stays until the next one arrives. */
export function useLoaded<Value>(load: (signal: AbortSignal) => Promise<Value>): Outcome<Value> {
  const [last, setLast] = useState<{ from?: typeof load; value?: Value; error?: unknown }>({});
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    load(signal).then(
      (value) => signal.aborted || setLast({ from: load, value }),
      (error: unknown) => signal.aborted || setLast({ from: load, error }),
    );
    return () => controller.abort();
  }, [load]);
  return { value: last.value, error: last.error, busy: last.from !== load };
}

/** Runs what the user asks for, and keeps its failure to be shown. */
export function useAction() {
  const [state, setState] = useState<Outcome<never>>({ busy: false });
  const run = async (action: () => Promise<unknown>) => {
    setState({ busy: true });
    try {
      await action();
      setState({ busy: false });
    } catch (error) {
      setState({ busy: false, error });
    }
  };
  return { ...state, run, reset: () => setState(({ busy }) => ({ busy })) };
}

/** The value, once it has stayed the same for a while. */
export function useSettled<Value>(value: Value, delayMs: number): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), delayMs);
    return () => clearTimeout(timer);
  }, [value, delayMs]);
  return settled;
}

/** The value or, while there is none, the last that there was. */
export function useLast<Value>(value: Value | undefined): Value | undefined {
  const last = useRef(value);
  last.current = value ?? last.current;
  return last.current;
}
