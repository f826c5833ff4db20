/** How a node says that something is wrong: in its log, and at `/health`. */
import type { StatusView } from "@softbid/client/rpc";
import type { Logger } from "pino";
import { haltReason } from "../queries/status-view.ts";
import type { Replica } from "../replica/replica.ts";
import type { Page } from "../rpc/explorer-files.ts";

const LOOK_MS = 1000;
/** A node that has just started needs a moment, and so does a chain whose proposer is dead. Neither is worth a warning. */
const LOOKS_TO_WARN = 5;

/** Says once when a fault has lasted, and once when it is over. Returns the way to stop. */
function logFault(replica: Replica, log: Logger, causeNow: () => string | null | undefined, words: string[]) {
  const [began, ended] = words;
  let looks = 0;
  let firstAtMs = 0;
  const timer = setInterval(() => {
    const cause = causeNow();
    const { height } = replica.chain;
    if (!cause && looks >= LOOKS_TO_WARN) {
      log.warn({ height, seconds: Math.round((performance.now() - firstAtMs) / 1000) }, ended);
    }
    looks = cause ? looks + 1 : 0;
    if (looks === 1) firstAtMs = performance.now();
    if (looks === LOOKS_TO_WARN) log.warn({ height, cause }, began);
  }, LOOK_MS);
  return () => clearInterval(timer);
}

/** Returns the way to stop. */
export function logTrouble(replica: Replica, log: Logger): () => void {
  const stops = [
    logFault(replica, log, () => haltReason(replica), ["the chain has halted", "the chain has resumed"]),
    logFault(replica, log, () => replica.trouble, [
      "this validator's vote does not count",
      "this validator's vote counts again",
    ]),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}

type Health = Pick<StatusView, "height" | "peers" | "halted" | "catchingUp" | "notVoting">;

export function healthPage({ height, peers, halted, catchingUp, notVoting }: Health): Page {
  const ok = halted === null && notVoting === null && !catchingUp;
  const body = JSON.stringify({ ok, height, peers, catchingUp, halted, notVoting });
  return { status: ok ? 200 : 503, type: "application/json", body };
}
