/** Words for a node that does not hold, or has not checked, the whole chain. */
import type { Joining, StatusView } from "@softbid/client/rpc";
import { grouped } from "@softbid/lab/words";
import { note } from "../terminal/output.ts";
import { type ProgressLine, progressLine } from "../terminal/progress.ts";

export function describeChecked({ checkedFrom, height }: Pick<StatusView, "checkedFrom" | "height">): string {
  if (!(checkedFrom > 1)) return "every block since genesis";
  const own = height < checkedFrom ? "no block yet" : `blocks ${grouped(checkedFrom)} to ${grouped(height)}`;
  return `${own}, after a certified snapshot of block ${grouped(checkedFrom - 1)}`;
}

export function describeJoining({ height, share, waitingFor }: Joining): string {
  if (height === null) return `waiting for ${waitingFor ?? "an offer of a snapshot"}`;
  return `${Math.floor(100 * share)}% of the snapshot of block ${grouped(height)}`;
}

/** A node that has just started has no peers for a moment, which is not worth a line. */
const QUIET_MS = 2000;

/** Reports on standard error. */
export function joinReporter(): (progress: Joining) => void {
  let last: string | number | null = null;
  let line: ProgressLine | undefined;
  let waiting: NodeJS.Timeout | undefined;
  return (progress) => {
    const { height, share, waitingFor } = progress;
    if ((height ?? waitingFor) !== last) {
      last = height ?? waitingFor;
      line?.end();
      line = progressLine("Joining");
      clearTimeout(waiting);
      if (height === null) waiting = setTimeout(note, QUIET_MS, `Joining: ${describeJoining(progress)}.`).unref();
      else note(`Joining from a snapshot of block ${grouped(height)}.`);
    }
    if (share < 1) return height === null ? undefined : line?.show(share);
    line?.end();
    note("Joining: 100%. The snapshot matches its certified state root.");
  };
}
