const TERMINAL_INTERVAL_MS = 200;
const LOG_INTERVAL_MS = 2000;
const LOG_STEP = 0.05;
const ERASE_LINE = "\r\x1b[K";

export interface ProgressLine {
  show(share: number): void;
  end(): void;
}

/** Shows how far some work is: on one changing line in a terminal, and in at most 20 lines in a log. */
export function progressLine(label: string): ProgressLine {
  const { stderr } = process;
  const live = stderr.isTTY && process.env.TERM !== "dumb";
  let shown = { atMs: performance.now(), share: Number.NEGATIVE_INFINITY };
  return {
    show(share) {
      const atMs = performance.now();
      if (atMs - shown.atMs < (live ? TERMINAL_INTERVAL_MS : LOG_INTERVAL_MS)) return;
      if (!live && share - shown.share < LOG_STEP) return;
      shown = { atMs, share };
      const text = `${label}: ${Math.floor(100 * share)}%`;
      stderr.write(live ? `${ERASE_LINE}${text}` : `${text}\n`);
    },
    end() {
      if (live) stderr.write(ERASE_LINE);
    },
  };
}

export async function withProgress<T>(
  label: string,
  work: (progress: (share: number) => void) => T | Promise<T>,
): Promise<T> {
  const { show, end } = progressLine(label);
  try {
    return await work(show);
  } finally {
    end();
  }
}
