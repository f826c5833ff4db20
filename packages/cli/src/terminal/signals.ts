import { whenOutputEnds } from "./output.ts";

/** Under npm, one Ctrl-C arrives twice: from the terminal, and passed on by npm. */
const ECHO_MS = 500;

/** Calls `stop` when the user or the system asks for an end, and `hurry` if they ask again. */
export function onStopRequest(stop: () => void, hurry: () => void): void {
  let firstAtMs: number | undefined;
  const first = () => {
    if (firstAtMs !== undefined) return;
    firstAtMs = performance.now();
    stop();
  };
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, () => (firstAtMs !== undefined && performance.now() - firstAtMs > ECHO_MS ? hurry() : first()));
  }
  whenOutputEnds(first);
}
