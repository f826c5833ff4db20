import type { Clock } from "./ports.ts";

/** A time for deadlines, which never goes back. Otherwise setting the clock back an hour would stall a node that long. */
export function stopwatch(clock: Clock): () => number {
  const read = () => clock.steadyMs?.() ?? clock.nowMs();
  let lastMs = read();
  let elapsedMs = 0;
  return () => {
    const nowMs = read();
    elapsedMs += Math.max(0, nowMs - lastMs);
    lastMs = nowMs;
    return elapsedMs;
  };
}
