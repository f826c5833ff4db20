import { transactionId } from "@softbid/chain";
import { UnreachableError } from "@softbid/client/rpc";
import type { NodeLink } from "@softbid/client/wallet";
import { type BlockSource, History } from "../../../packages/node/src/queries/history.ts";
import type { Replica } from "../../../packages/node/src/replica/replica.ts";
import type { Live } from "../../../packages/node/src/rpc/backend.ts";
import { biddingMethods } from "../../../packages/node/src/rpc/bidding-methods.ts";
import { changeMethods } from "../../../packages/node/src/rpc/change-methods.ts";
import { escrowMethods } from "../../../packages/node/src/rpc/escrow-methods.ts";
import type { RpcMethod } from "../../../packages/node/src/rpc/method.ts";
import { readingMethods } from "../../../packages/node/src/rpc/reading-methods.ts";
import type { Place } from "../../../packages/node/src/store/chain-store.ts";
import type { Machine } from "../machine.ts";
import type { World } from "../world.ts";

const ROUND_TRIP_MS = 5;

/** A machine's RPC as a wallet sees it: the product's own methods, over the machine's disk and on virtual time. */
export class VirtualRpc {
  readonly #world: World;
  readonly #machine: Machine;
  readonly #listeners = new Set<() => void>();
  readonly #places = new Map<string, Place>();
  #indexedHeight = 0;
  #serving: { replica: Replica; methods: Record<string, RpcMethod> } | undefined;

  constructor(world: World, machine: Machine) {
    this.#world = world;
    this.#machine = machine;
  }

  announce(): void {
    for (const listener of this.#listeners) this.#world.wakeAfter(ROUND_TRIP_MS / 2, listener);
  }

  link(onAnswer: (method: string, params: unknown, result: unknown) => void): NodeLink {
    const call = async (method: string, params: unknown = {}) => {
      const result = await (await this.#methodsOnceSaved())[method].answer(params);
      onAnswer(method, params, result);
      return result;
    };
    return {
      url: this.#machine.name,
      call: call as NodeLink["call"],
      subscribe: (onNews) => {
        this.#listeners.add(onNews);
        return () => this.#listeners.delete(onNews);
      },
    };
  }

  /** A node reports nothing before it is on disk. */
  async #methodsOnceSaved(): Promise<Record<string, RpcMethod>> {
    for (;;) {
      await new Promise<void>((resolve) => this.#world.wakeAfter(ROUND_TRIP_MS, resolve));
      const { replica, disk, name } = this.#machine;
      if (!replica) throw new UnreachableError(name, "it is down");
      if (disk.blocks.length < replica.chain.height) continue;
      if (this.#serving?.replica !== replica) this.#serving = { replica, methods: this.#methodsOf(replica) };
      return this.#serving.methods;
    }
  }

  #methodsOf(replica: Replica): Record<string, RpcMethod> {
    const { disk, index } = this.#machine;
    const store: Partial<BlockSource> = {
      earliest: 1,
      checkedFrom: 1,
      block: async (height) => ({ ...disk.blocks[height - 1], result: disk.blocks[height - 1].execution.result }),
      certifiedHeader: async (height) => ({ ...disk.blocks[height - 1], header: disk.blocks[height - 1].block.header }),
      placeOfId: async (id) => this.#placeOf(id),
      lastAuctionOf: async ({ auction, position }) => {
        const ending = disk.blocks.find(({ execution }) =>
          execution.result.settle.standing.some((ended) => ended.auction === auction && ended.position === position),
        );
        return ending && ending.block.header.height - 2;
      },
      heightOfNonce: async (sender, nonce) =>
        1 +
        disk.blocks.findLastIndex(({ block }) => block.pack.some((is) => is.sender === sender && is.nonce === nonce)),
    };
    const history = new History(replica.chain, store as BlockSource, async () => {});
    const backend = { chain: replica.chain, history, validator: index ?? null, live: { replica } as Live };
    return {
      ...readingMethods(backend, replica.mempool),
      ...biddingMethods(backend, async (job) => job()),
      ...escrowMethods(backend),
      ...changeMethods(backend, replica.mempool),
    };
  }

  #placeOf(id: string): Place | undefined {
    const { genesisHash } = this.#world.chain.rules;
    for (const { block } of this.#machine.disk.blocks.slice(this.#indexedHeight)) {
      const height = ++this.#indexedHeight;
      for (const [position, commitment] of block.pack.entries()) {
        if (this.#world.isOneOf("sybils", commitment.sender)) continue;
        this.#places.set(transactionId(genesisHash, commitment), { height, position });
      }
    }
    return this.#places.get(id);
  }
}
