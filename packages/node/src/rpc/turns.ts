/** A job that ends sooner than this has held nothing up. */
const NEGLIGIBLE_MS = 5;
const MAX_REST_MS = 250;

export type InTurn = <T>(job: () => T | Promise<T>) => Promise<T>;

/**
 * Runs at most `atOnce` jobs at a time, in the order in which they came. While `mustMakeWay` holds they run one by one,
 * and each is followed by a rest as long as itself, so that they leave half the thread's time to others.
 */
export function takingTurns(atOnce: number, mustMakeWay = () => false): InTurn {
  const waiting: (() => void)[] = [];
  let running = 0;
  const startWaiting = () => {
    while (waiting.length > 0 && running < (mustMakeWay() ? 1 : atOnce)) {
      running++;
      waiting.shift()?.();
    }
  };
  const release = () => {
    running--;
    startWaiting();
  };
  return async (job) => {
    await new Promise<void>((start) => {
      waiting.push(start);
      startWaiting();
    });
    const beganAtMs = performance.now();
    try {
      return await job();
    } finally {
      // By then the reply has been written out, and consensus has had a turn.
      setImmediate(() => {
        const tookMs = performance.now() - beganAtMs;
        if (tookMs < NEGLIGIBLE_MS || !mustMakeWay()) release();
        else setTimeout(release, Math.min(tookMs, MAX_REST_MS));
      });
    }
  };
}
