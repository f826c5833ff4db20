import { COMMITMENT, REVEAL } from "@softbid/chain/bid";
import type { Chain } from "@softbid/chain/chain";
import { InvalidInputError, validate } from "@softbid/chain/encoding/validate";
import { genesisToJson } from "@softbid/chain/genesis";
import { ErrorCode, type MethodName, type Methods, RpcError } from "@softbid/client/methods";
import type { PeerView } from "@softbid/client/views";
import * as z from "zod";
import { Mempool } from "../mempool/mempool.ts";
import type { History } from "../queries/history.ts";
import { accountView, findPending, mempoolView, supplyView, validatorViews } from "../queries/state-views.ts";
import { statusView } from "../queries/status-view.ts";
import type { Replica } from "../replica/replica.ts";
import type { Call } from "./dispatch.ts";
import * as limits from "./limits.ts";
import { address, encodedList, hash, height, limit } from "./params.ts";
import { takingTurns } from "./turns.ts";

/** What only a running node has. */
export interface Live {
  readonly replica: Replica;
  peers(): PeerView[];
  mine(blocks: number): Promise<number>;
}

export interface Backend {
  readonly chain: Chain;
  readonly history: History;
  readonly validator: number | null;
  readonly live?: Live;
}

/** Those whose answers can be large, or need a block from the disk. */
const READERS: ReadonlySet<string> = new Set<MethodName>([
  "genesis",
  "block",
  "blocks",
  "rawBlocks",
  "auction",
  "pack",
  "tx",
  "proof",
  "account",
  "slashes",
]);

function method<Shape extends z.ZodRawShape, Result>(
  shape: Shape,
  answer: (params: z.output<z.ZodObject<Shape>>) => Result | Promise<Result>,
): (params: unknown) => Promise<Result> {
  const schema = z.strictObject(shape, {
    error: ({ code }) => (code === "invalid_type" ? "expected an object, as parameters go by name" : undefined),
  });
  return async (params) => answer(validate(schema, params, "invalid params"));
}

export function createHandlers({ chain, history, validator, live }: Backend): Call {
  const mempool = live?.replica.mempool ?? new Mempool(chain);
  const running = () => {
    if (!live) throw new RpcError(ErrorCode.unavailable, "this node is stopped. Start it first.");
    return live;
  };
  /** Waits until what was just read from memory is on disk too. */
  const durably = <T>(view: T) => history.durableHeight().then(() => view);

  const handlers: { [Name in MethodName]: (params: unknown) => Promise<Methods[Name]["result"]> } = {
    status: method({}, () => durably(statusView(chain, validator, live?.replica))),
    genesis: method({}, () => genesisToJson(chain.rules.genesis)),
    block: method({ height: height.optional(), hash: hash.optional() }, (wanted) => {
      if (wanted.height === undefined || wanted.hash === undefined) return history.block(wanted);
      throw new InvalidInputError("invalid params: give a height or a hash, not both.");
    }),
    blocks: method({ to: height.optional(), limit: limit(1, 20, limits.MAX_BLOCKS_LISTED) }, ({ to, limit }) =>
      history.blocks(to, limit),
    ),
    rawBlocks: method({ from: height }, ({ from }) => history.rawBlocks(from)),
    auction: method({ height: height.optional() }, ({ height }) => history.auction(height)),
    pack: method({ height: height.optional() }, ({ height }) => history.pack(height)),
    tx: method({ id: hash }, async ({ id }) => {
      const found = findPending(chain, mempool, id) ?? (await history.transaction(id));
      if (!found) throw new RpcError(ErrorCode.notFound, `no transaction has the id ${id}. Check it.`);
      return found;
    }),
    proof: method({ id: hash }, ({ id }) => history.proof(id)),
    account: method({ address, limit: limit(0, 10, limits.MAX_HISTORY_LISTED) }, async (params) => {
      const account = accountView(chain, mempool, params.address, params.limit);
      const packed = await history.sentBy(params.address, account.nonce, params.limit - account.transactions.length);
      return { ...account, transactions: [...account.transactions, ...packed] };
    }),
    validators: method({}, () => durably(validatorViews(chain))),
    slashes: method(
      { to: height.optional(), limit: limit(1, limits.MAX_SLASHES_LISTED, limits.MAX_SLASHES_LISTED) },
      ({ to, limit }) => history.slashes(to, limit),
    ),
    supply: method({}, () => durably(supplyView(chain))),
    mempool: method({ limit: limit(0, 100, limits.MAX_COMMITMENTS_LISTED) }, ({ limit }) =>
      mempoolView(chain, mempool, limit),
    ),
    peers: method({}, () => live?.peers() ?? []),
    commit: method({ commitments: encodedList(COMMITMENT) }, ({ commitments }) =>
      running()
        .replica.bids.submitCommitments(commitments)
        .map((refusal) => refusal ?? null),
    ),
    reveal: method({ auction: height, reveals: encodedList(REVEAL) }, ({ auction, reveals }) =>
      reveals.map((reveal) => running().replica.bids.submitReveal(auction, reveal) ?? null),
    ),
    mine: method({ blocks: limit(1, 1, limits.MAX_BLOCKS_MINED) }, async ({ blocks }) => ({
      height: await running().mine(blocks),
    })),
  };

  const inTurn = takingTurns(limits.MAX_READS_AT_ONCE);
  return async (name, params) => {
    if (READERS.has(name)) return inTurn<unknown>(() => handlers[name as MethodName](params));
    if (Object.hasOwn(handlers, name)) return handlers[name as MethodName](params);
    const remedy = name.endsWith("subscribe")
      ? "Call it over WebSocket"
      : `Use one of ${Object.keys(handlers).join(", ")}`;
    throw new RpcError(ErrorCode.methodNotFound, `there is no method ${JSON.stringify(name.slice(0, 64))}. ${remedy}.`);
  };
}
