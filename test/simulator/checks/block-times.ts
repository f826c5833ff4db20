import type { FinalBlock } from "@softbid/chain";
import type { Machine } from "../machine.ts";
import type { Observer } from "../observer.ts";
import type { World } from "../world.ts";

/**
 * A block is later than the last, and within what honest validators' clocks showed while they waited for it. Only when
 * those have fallen behind the last block may it be beyond them, by being 1 ms after that one. Version 1 promises neither.
 */
export class BlockTimes implements Observer {
  readonly #world: World;
  readonly #readings = new Map<number, { earliest: number; latest: number }>();
  #lastMs = 0;

  constructor(world: World) {
    this.#world = world;
  }

  readClock({ role, replica }: Machine, nowMs: number): void {
    if (!role.isHonest || !replica?.seat.isMember) return;
    const height = replica.chain.height + 1;
    const { earliest = nowMs, latest = nowMs } = this.#readings.get(height) ?? {};
    this.#readings.set(height, { earliest: Math.min(earliest, nowMs), latest: Math.max(latest, nowMs) });
  }

  extended({ block }: FinalBlock): void {
    if (!this.#world.chain.rules.version.witnessesTime) return;
    const { height, timeMs } = block.header;
    const { earliest = 0, latest = 0 } = this.#readings.get(height) ?? {};
    const [from, to] = [earliest, latest].map((boundMs) => Math.max(boundMs, this.#lastMs + 1));
    if (timeMs < from || timeMs > to) {
      this.#world.fail("block times", `block ${height} is dated ${timeMs}, outside ${from} to ${to}`);
    }
    this.#lastMs = timeMs;
  }
}
