import { COMMITMENT, maxSlotsOf } from "@softbid/chain";
import { CHEAP_ESCROW } from "@softbid/chain/testing";
import { type Refusal, RefusedError } from "@softbid/client/rpc";
import { Bidder, type NodeLink } from "@softbid/client/wallet";
import { formatAddress, type KeyPair, sha256, uint32Hex } from "@softbid/crypto";
import { MemoryBids } from "../../../packages/client/src/testing/memory-bids.ts";
import type { Machine } from "../machine.ts";
import type { Observer } from "../observer.ts";
import type { Random } from "../random.ts";
import type { World } from "../world.ts";
import { VirtualRpc } from "./virtual-rpc.ts";

/** Honest users with the product's wallet. Each has one honest node that stays up, and maybe another that does not. */
export class Customers implements Observer {
  readonly #world: World;
  readonly #observers: readonly Observer[];
  readonly #random: Random;
  readonly #rpcs = new Map<Machine, VirtualRpc>();
  #salts = 0;

  constructor(world: World, observers: readonly Observer[]) {
    this.#world = world;
    this.#observers = observers;
    this.#random = world.random("customers");
  }

  start(machines: readonly Machine[], untilMs: number): void {
    const { time, users } = this.#world;
    const random = this.#random;
    const honest = machines.filter(({ role, replica }) => role.isHonest && replica);
    const doomed = honest.find(({ role }) => role.validator === undefined && random.chance(0.5));
    if (doomed) {
      time.at(random.between(untilMs / 4, untilMs), () => {
        this.#world.count("wallet's node dies");
        doomed.crash();
      });
      time.at(untilMs + 4000, () => doomed.start());
    }
    for (const user of users.customers) {
      const live = random.pick(honest.filter((machine) => machine !== doomed));
      const wallet = this.#walletOf(user, doomed ? [doomed, live] : [live]);
      for (let atMs = random.between(0, 1000); atMs < untilMs; atMs += random.between(500, 4000)) {
        for (let burst = random.integer(1, 2); burst > 0; burst--) {
          this.#world.wakeAfter(atMs, () => this.#send(wallet, user).catch((error) => this.#noteFailure(error)));
        }
      }
    }
  }

  started(machine: Machine): void {
    this.#rpcs.get(machine)?.announce();
  }

  saved(machine: Machine): void {
    this.#rpcs.get(machine)?.announce();
  }

  #walletOf(user: KeyPair, machines: readonly Machine[]): Bidder {
    const world = this.#world;
    const { rules } = world.chain;
    const ports = {
      nodes: machines.map((machine) => this.#linkTo(machine)),
      clock: { nowMs: () => world.time.nowMs(), after: world.wakeAfter.bind(world) },
      store: new MemoryBids(),
      signatures: rules.signatures,
      escrowScheme: CHEAP_ESCROW,
      keyPairOf: () => user,
      randomSalt: () => sha256(user.address + uint32Hex(this.#salts++)),
    };
    return new Bidder(ports, rules);
  }

  #linkTo(machine: Machine): NodeLink {
    const rpc = this.#rpcs.get(machine) ?? new VirtualRpc(this.#world, machine);
    this.#rpcs.set(machine, rpc);
    return rpc.link((method, params, result) => {
      if (method === "reveal") this.#world.trace?.(`a wallet reveals to ${machine.name}: ${JSON.stringify(result)}`);
      if (method !== "commit") return;
      for (const [index, encoded] of (params as { commitments: string[] }).commitments.entries()) {
        const commitment = COMMITMENT.decode(Buffer.from(encoded, "hex"));
        const refusal = (result as (Refusal | null)[])[index] ?? undefined;
        for (const observer of this.#observers) observer.committed?.(machine, commitment, refusal);
      }
    });
  }

  async #send(wallet: Bidder, user: KeyPair): Promise<void> {
    const world = this.#world;
    const random = this.#random;
    const from = { ...user, address: formatAddress(user.address) };
    const to = formatAddress(random.pick(world.users.customers).address);
    const terms = () => ({
      bid: BigInt(random.integer(1, Number(world.head.rules.params.maxBid))),
      slots: random.integer(1, maxSlotsOf(world.head.rules)),
      patience: random.integer(0, Math.min(2, world.head.rules.params.maxPatience)),
    });
    const id = await wallet.commit({ from, to, amount: 10n, ...terms() });
    if (random.chance(0.15)) {
      world.wakeAfter(random.between(0, 1500), () => {
        if (!wallet.unfinished().includes(id)) return;
        wallet
          .replace(id, { from, ...terms() })
          .then((newId) => wallet.finish(newId))
          .then(() => world.count("wallet replaces"))
          .catch((error) => this.#noteFailure(error));
      });
    }
    await wallet.finish(id);
    world.count("wallet settles");
  }

  /** A refusal costs nothing, and `Inclusion` judges whether it was fair. */
  #noteFailure(error: Error): void {
    this.#world.trace?.(`a wallet gives up: ${error.message}`);
    // A vote may have lowered a limit since the customer looked.
    const isPastLimit = error instanceof RangeError && /patience|slot/.test(error.message);
    if (isPastLimit && this.#world.head.governance.amendments.length > 0) return;
    if (!(error instanceof RefusedError)) this.#world.fail("no exception", error.stack ?? `${error}`);
  }
}
