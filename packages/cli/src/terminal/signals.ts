import { whenOutputEnds } from "./output.ts";

/** Under npm, one Ctrl-C arrives twice: from the terminal, and passed on by npm. */
const ECHO_MS = 500;
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
const FLUSH_PATIENCE_MS = 1000;
let wasAskedToStop = false;

/** Call when the work is done. Output that nobody reads would keep the program alive, and deaf to its signals. */
export function leaveWhenAsked(): void {
  const leave = () => setTimeout(() => process.exit(), FLUSH_PATIENCE_MS).unref();
  if (wasAskedToStop) leave();
  for (const signal of STOP_SIGNALS) process.on(signal, leave);
}

/** Calls `stop` when the user or the system asks for an end, and `hurry` if they ask again. */
export function onStopRequest(stop: () => void, hurry: () => void): void {
  let firstAtMs: number | undefined;
  const first = () => {
    if (firstAtMs !== undefined) return;
    firstAtMs = performance.now();
    wasAskedToStop = true;
    stop();
  };
  for (const signal of STOP_SIGNALS) {
    process.on(signal, () => (firstAtMs !== undefined && performance.now() - firstAtMs > ECHO_MS ? hurry() : first()));
  }
  whenOutputEnds(first);
}
