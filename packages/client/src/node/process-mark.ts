import { readFileSync } from "node:fs";

/** A process id alone may be a zombie's, or belong to another process by now, as 1 does outside a container. */
export interface ProcessMark {
  readonly pid?: number;
  /** In clock ticks since boot, where the system tells. */
  readonly started?: string;
}

const STARTED_FIELD = 19;

function markOf(pid: number | "self"): { state?: string; started?: string } {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
    // The fields follow the program's name, which may hold anything.
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return { state: fields[0], started: fields[STARTED_FIELD] };
  } catch {
    return {};
  }
}

export const THIS_PROCESS: ProcessMark = { pid: process.pid, started: markOf("self").started };

export function isThisProcess({ pid, started }: ProcessMark): boolean {
  return pid === THIS_PROCESS.pid && started === THIS_PROCESS.started;
}

export function isAnotherLivingProcess({ pid, started }: ProcessMark): boolean {
  if (pid === undefined || pid === process.pid) return false;
  try {
    process.kill(pid, 0);
  } catch {
    return false;
  }
  const now = markOf(pid);
  return now.started === started && now.state !== "Z";
}
