const TERMINAL_INTERVAL_MS = 200;
const LOG_INTERVAL_MS = 2000;
const LOG_STEP = 0.05;
const ERASE_LINE = "\r\x1b[K";

/** Runs the work and shows how far it is: on one changing line in a terminal, and in at most 20 lines in a log. */
export async function withProgress<T>(
  label: string,
  work: (progress: (share: number) => void) => T | Promise<T>,
): Promise<T> {
  const { stderr } = process;
  const live = stderr.isTTY && process.env.TERM !== "dumb";
  let shown = { atMs: performance.now(), share: Number.NEGATIVE_INFINITY };
  try {
    return await work((share) => {
      const atMs = performance.now();
      if (atMs - shown.atMs < (live ? TERMINAL_INTERVAL_MS : LOG_INTERVAL_MS)) return;
      if (!live && share - shown.share < LOG_STEP) return;
      shown = { atMs, share };
      const text = `${label}: ${Math.floor(100 * share)}%`;
      stderr.write(live ? `${ERASE_LINE}${text}` : `${text}\n`);
    });
  } finally {
    if (live) stderr.write(ERASE_LINE);
  }
}
