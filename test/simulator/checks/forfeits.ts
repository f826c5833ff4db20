import type { FinalBlock, Reveal } from "@softbid/chain";
import type { Message } from "../../../packages/node/src/replica/messages.ts";
import type { Machine } from "../machine.ts";
import type { Observer } from "../observer.ts";
import type { World } from "../world.ts";
import { checkFined } from "./fines.ts";

interface Window {
  readonly closesAtMs: number;
  readonly positions: Set<number>;
}

/**
 * A reveal that reached every honest validator within its window is never forfeited, and a miner that is not slashed
 * leaves out only a fixed number of them. The windows are timed here, and not read from the statements, so a validator
 * that signs too soon or lists too little is caught.
 */
export class Forfeits implements Observer {
  readonly #world: World;
  /** For each honest validator, by auction, since it last started. */
  readonly #windows = new Map<Machine, Map<number, Window>>();
  readonly #signedBeforeStart = new Map<Machine, number>();

  constructor(world: World) {
    this.#world = world;
  }

  started(machine: Machine): void {
    if (!machine.role.isHonest || machine.role.validator === undefined) return;
    this.#windows.set(machine, new Map());
    this.#signedBeforeStart.set(machine, machine.disk.signing?.height ?? 0);
  }

  handed(machine: Machine, auction: number, { position, bid }: Reveal): void {
    const { time, chain } = this.#world;
    const window = machine.replica && this.#windows.get(machine)?.get(auction);
    if (window && time.nowMs() < window.closesAtMs && bid <= chain.rules.params.maxBid) window.positions.add(position);
  }

  received(machine: Machine, message: Message): void {
    if (message.type !== "reveals") return;
    for (const reveal of message.reveals) this.handed(machine, message.height - 1, reveal);
  }

  saved(machine: Machine, { block }: FinalBlock): void {
    const world = this.#world;
    const { height } = block.header;
    const { blockTimeMs, revealWindowMs } = world.paramsAt(height + 1);
    if (height >= (this.#signedBeforeStart.get(machine) ?? 0)) {
      const closesAtMs = world.time.nowMs() + (blockTimeMs + revealWindowMs) / machine.clockRate;
      this.#windows.get(machine)?.set(height, { closesAtMs, positions: new Set() });
    }
  }

  extended(final: FinalBlock): void {
    this.#checkDropped(final);
    this.#checkReceipts(final);
  }

  #heldInTime(auction: number): number[] {
    const windows = [...this.#windows]
      .filter(([machine]) => machine.isMemberAt(auction + 1))
      .map(([, byAuction]) => byAuction.get(auction)?.positions);
    return [...(windows[0] ?? [])].filter((position) => windows.every((window) => window?.has(position)));
  }

  #checkDropped(final: FinalBlock): void {
    const { block, execution } = final;
    const { height } = block.header;
    const { droppedRevealsBps, thresholdBase } = this.#world.chain.rules.params;
    const included = new Set(block.reveals.map(({ position }) => position));
    const missing = this.#heldInTime(height - 1).filter((position) => !included.has(position));
    const { commitments } = execution.next.revealed;
    checkFined(
      this.#world,
      final,
      "dropped",
      missing.reduce((slots, at) => slots + commitments[at].slots, 0),
    );
    const leftOut = missing.length;
    if (leftOut === 0 || execution.result.slashes.some(({ reason }) => reason === "dropped-reveals")) return;
    if (leftOut < (droppedRevealsBps * thresholdBase) / 10_000) return;
    this.#world.fail("bounded censorship", `block ${height} drops ${leftOut} reveals, and is not slashed`);
  }

  #checkReceipts({ block, execution }: FinalBlock): void {
    const world = this.#world;
    const auction = block.header.height - 2;
    for (const position of this.#heldInTime(auction)) {
      const { outcome } = execution.result.settle.receipts[position];
      world.count("reveal held in time");
      if (outcome === "dropped") world.count("reveal held in time and left out");
      if (outcome === "forfeited") world.fail("no unjust forfeit", `position ${position} of auction ${auction}`);
    }
  }
}
