import type { Clock } from "../replica/ports.ts";

export function systemClock(onFault: (error: Error) => void): Clock {
  return {
    nowMs: () => Date.now(),
    steadyMs: () => performance.now(),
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
