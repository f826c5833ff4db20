import type { Clock } from "./ports.ts";

/** A time for deadlines, which never goes back. Otherwise setting the clock back an hour would stall a node that long. */
export function stopwatch(clock: Clock): () => number {
  let lastMs = clock.nowMs();
  let elapsedMs = 0;
  return () => {
    const nowMs = clock.nowMs();
    elapsedMs += Math.max(0, nowMs - lastMs);
    lastMs = nowMs;
    return elapsedMs;
  };
}
