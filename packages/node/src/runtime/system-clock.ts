import type { Clock } from "../replica/ports.ts";

/** Wall time at the start plus time elapsed, so that setting the system's clock cannot upset a deadline. */
export function systemClock(onFault: (error: Error) => void): Clock {
  return {
    nowMs: () => Math.floor(performance.timeOrigin + performance.now()),
    after(delayMs, action) {
      const timer = setTimeout(() => {
        try {
          action();
        } catch (error) {
          onFault(error as Error);
        }
      }, delayMs);
      return () => clearTimeout(timer);
    },
  };
}
