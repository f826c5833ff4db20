import { setMaxListeners } from "node:events";
import { join } from "node:path";
import { Client, type StatusView } from "@softbid/client/rpc";
import { type CommitOptions, firstAnswer, Wallet } from "@softbid/client/wallet";
import { grouped } from "@softbid/lab/words";
import { DEFAULT_DEVNET_DIR, isNodeFolder, nodeDirsIn, runningUrlOf } from "@softbid/node/setup";
import { describeLateness } from "../chain/block-line.ts";
import { runningNode } from "../chain/source.ts";
import { note } from "../terminal/output.ts";
import { onStopRequest } from "../terminal/signals.ts";
import type { WalletFlags } from "./flags.ts";

export const INTERRUPTED = 130;
const CATCH_UP_NOTE_MS = 2000;
const LINGER_MS = 500;

export interface Session {
  readonly wallet: Wallet;
  readonly node: Client;
  readonly status: StatusView;
  /** The open bids that need the wallet no longer, and may stand for long. */
  readonly safe: Set<string>;
  /** For `commit`. Its signal is aborted once the user has asked to stop. */
  readonly options: CommitOptions & { readonly signal: AbortSignal };
}

/** The devnet's running nodes. The wallet ignores any of another chain, which is what `--rpc` may point to. */
async function devnetNodes({ dir = DEFAULT_DEVNET_DIR }: WalletFlags): Promise<Client[]> {
  const urls = await Promise.all(nodeDirsIn(isNodeFolder(dir) ? join(dir, "..") : dir).map(runningUrlOf));
  return urls.flatMap((url) => (url ? new Client(url) : []));
}

/** Says so if the chain will not move by itself, since a bid would then seem to hang. */
function notePace({ halted, manual, devnet }: StatusView): void {
  if (halted) note(`warning: the chain has halted, ${halted}`);
  else if (manual && devnet?.mining !== "auto")
    note("This chain makes blocks only on request, and a bid takes three. Run softbid mine 3 in another terminal.");
}

function catchUpNotes(): (status: StatusView) => void {
  let nextAtMs = 0;
  return ({ height, catchingUp, lateMs }) => {
    if (performance.now() < nextAtMs) return;
    nextAtMs = performance.now() + CATCH_UP_NOTE_MS;
    const state = lateMs ? describeLateness(lateMs) : catchingUp ? "is catching up" : "has no peers";
    note(`Waiting for the node, which ${state} and is at height ${grouped(height)}. Nothing has been sent.`);
  };
}

function onUnprotected(cause: string): void {
  note(`warning: the validators cannot reveal this bid for you, so let the command finish: ${cause}`);
}

/** A bid that is left sealed forfeits its deposit, so the first request to stop only keeps new ones from being made. */
function finishBeforeStopping(openBids: () => string[], safe: ReadonlySet<string>, stop: () => void): void {
  const isAtRisk = () => openBids().some((id) => !safe.has(id));
  const onFirst = () => {
    if (openBids().length === 0) process.exit(process.exitCode ?? INTERRUPTED);
    stop();
    if (isAtRisk())
      note("Finishing the open bid first, as it forfeits its deposit unless it is revealed. Ctrl-C again leaves it.");
  };
  onStopRequest(onFirst, () => {
    if (isAtRisk()) note("The bid is still open. Run softbid resume at once, or it may forfeit its deposit.");
    process.exit(INTERRUPTED);
  });
}

export async function withWallet(flags: WalletFlags, work: (session: Session) => Promise<void>): Promise<void> {
  const named = [await runningNode(flags), ...(flags.fallbackRpc ?? [])];
  const { node, status } = await firstAnswer(named, async (node) => ({ node, status: await node.call("status") }));
  const known = new Map([...named, ...(await devnetNodes(flags))].map((client) => [new URL(client.url).href, client]));
  known.delete(new URL(node.url).href);
  const wallet = await Wallet.open(node, { dir: flags.wallet, fallbacks: [...known.values()] });
  notePace(status);
  const stopping = new AbortController();
  // Each open bid listens to it.
  setMaxListeners(0, stopping.signal);
  let isDone = false;
  const safe = new Set<string>();
  finishBeforeStopping(
    () => (isDone ? [] : wallet.unfinished({ all: true })),
    safe,
    () => stopping.abort(new Error("stopped before anything was sent. Run the command again to send.")),
  );
  try {
    const options = { signal: stopping.signal, onCatchUp: catchUpNotes(), safetyNet: true, onUnprotected };
    await work({ wallet, node, status, safe, options });
    process.exitCode ??= 0;
  } finally {
    isDone = true;
    // A call to a node that hangs would keep the program alive for a minute.
    setTimeout(() => process.stdout.write("", () => process.exit()), LINGER_MS).unref();
  }
}
