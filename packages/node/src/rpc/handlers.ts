import { DEVNET_METHOD_NAMES, ErrorCode, type MethodName, type NodeMethods, RpcError } from "@softbid/client/rpc";
import { Mempool } from "../mempool/mempool.ts";
import type { Backend, MethodsFor } from "./backend.ts";
import { biddingMethods } from "./bidding-methods.ts";
import { changeMethods } from "./change-methods.ts";
import { openRpcDocument } from "./discover.ts";
import type { Call } from "./dispatch.ts";
import { escrowMethods } from "./escrow-methods.ts";
import { estimateMethod } from "./estimate-method.ts";
import { MAX_READS_AT_ONCE } from "./limits.ts";
import { method, type RpcMethod } from "./method.ts";
import { readingMethods } from "./reading-methods.ts";
import { SOCKET_METHODS } from "./socket-methods.ts";
import { takingTurns } from "./turns.ts";

/** Those whose answers can be large, or need a block from the disk. */
const READERS: ReadonlySet<string> = new Set<MethodName>([
  "genesis",
  "block",
  "blocks",
  "rawBlocks",
  "auction",
  "tx",
  "journey",
  "queue",
  "account",
  "activity",
  "balanceProof",
  "validators",
  "slashes",
]);

function noSuchMethod(name: string, known: readonly string[]): RpcError {
  const remedy = Object.hasOwn(SOCKET_METHODS, name)
    ? "Call it over WebSocket"
    : DEVNET_METHOD_NAMES.some((onDevnet) => onDevnet === name)
      ? "Only a running devnet has it, so start one with softbid devnet"
      : `Use one of ${known.join(", ")}`;
  return new RpcError(ErrorCode.methodNotFound, `there is no method ${JSON.stringify(name.slice(0, 64))}. ${remedy}.`);
}

export function createHandlers(backend: Backend): Call {
  const { chain, live, extension } = backend;
  const mempool = live?.replica.mempool ?? new Mempool(chain);
  // A late reveal costs its bidder a deposit, and a late read costs nothing.
  const inTurn = takingTurns(MAX_READS_AT_ONCE, () => live !== undefined && !mempool.holdsEveryReveal);
  const own: MethodsFor<NodeMethods> = {
    ...readingMethods(backend, mempool),
    ...biddingMethods(backend, inTurn),
    ...escrowMethods(backend),
    ...changeMethods(backend, mempool),
    estimate: estimateMethod(backend, inTurn),
    "rpc.discover": method("This document", {}, () => openRpcDocument({ ...methods, ...SOCKET_METHODS })),
  };
  const methods: Record<string, RpcMethod> = { ...own, ...extension?.methods };

  return async (name, params) => {
    if (!Object.hasOwn(methods, name)) throw noSuchMethod(name, Object.keys(methods));
    const answer = () => methods[name].answer(params);
    return READERS.has(name) ? inTurn(answer) : answer();
  };
}
