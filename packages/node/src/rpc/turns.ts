/** Runs at most `atOnce` jobs at a time, in the order in which they came. */
export function takingTurns(atOnce: number): <T>(job: () => T | Promise<T>) => Promise<T> {
  const waiting: (() => void)[] = [];
  let running = 0;
  return async (job) => {
    if (running < atOnce) running++;
    else await new Promise<void>((start) => waiting.push(start));
    try {
      return await job();
    } finally {
      const next = waiting.shift();
      // Consensus gets to run between one job and the next.
      if (next) setImmediate(next);
      else running--;
    }
  };
}
