import { MESSAGE, type Message } from "../../packages/node/src/replica/messages.ts";
import type { Verdict } from "../../packages/node/src/replica/ports.ts";
import { describe } from "./describe.ts";
import type { Machine } from "./machine.ts";
import type { Random } from "./random.ts";
import type { World } from "./world.ts";

const BAN_MS = 60_000;

export interface Packet {
  readonly from: Machine;
  readonly to: Machine;
  readonly message: Message;
  delayMs: number;
  /** Zero if it is lost. */
  copies: number;
  /** Whether it must wait for those sent before it on its link. */
  isInOrder: boolean;
}

export type Interference = (packet: Packet) => void;

/** One direction of a connection. What is in flight is lost when the connection closes. */
interface Link {
  lastArrivalMs: number;
}

/** What the receiver would decode. */
export function throughTheWire(message: Message): Message {
  return MESSAGE.decode(MESSAGE.encode(message));
}

export class VirtualNetwork {
  readonly machines: Machine[] = [];
  readonly interferences = new Set<Interference>();
  /** Each keeps some pairs from connecting. */
  readonly barriers = new Set<(a: Machine, b: Machine) => boolean>();
  readonly #world: World;
  readonly #random: Random;
  readonly #links = new Map<Machine, Map<Machine, Link>>();

  constructor(world: World) {
    this.#world = world;
    this.#random = world.random("network");
  }

  add(machine: Machine): void {
    this.machines.push(machine);
    this.#links.set(machine, new Map());
  }

  /** Opens and closes connections to match the barriers and the machines that are up. */
  rewire(): void {
    for (const [index, a] of this.machines.entries()) {
      for (const b of this.machines.slice(0, index)) {
        const isBarred = [...this.barriers].some((barrier) => barrier(a, b) || barrier(b, a));
        if (isBarred || !a.replica || !b.replica) this.#disconnect(a, b);
        else this.#connect(a, b);
      }
    }
  }

  isolate(machine: Machine): void {
    for (const other of this.machines) this.#disconnect(machine, other);
  }

  ban(by: Machine, banned: Machine): void {
    const barrier = (a: Machine, b: Machine) => a === by && b === banned;
    this.barriers.add(barrier);
    this.#world.time.after(0, () => this.rewire());
    this.#world.time.after(BAN_MS, () => {
      this.barriers.delete(barrier);
      this.rewire();
    });
  }

  send(from: Machine, to: Machine, message: Message): void {
    this.#transmit(from, to, message, () => to.receive({ peer: from.name, message }));
  }

  /** As in gossipsub, each node hears a message once, and passes it on only if it accepts it. */
  gossip(from: Machine, message: Message, heard = new Set([from])): void {
    for (const to of this.machines) {
      if (heard.has(to)) continue;
      this.#transmit(from, to, message, () => {
        if (heard.has(to)) return;
        heard.add(to);
        const judged = (verdict: Verdict) => verdict === "accept" && this.gossip(to, message, heard);
        to.receive({ peer: from.name, message, judged });
      });
    }
  }

  #linksOf(machine: Machine): Map<Machine, Link> {
    return this.#links.get(machine) as Map<Machine, Link>;
  }

  #connect(a: Machine, b: Machine): void {
    if (this.#linksOf(a).has(b)) return;
    this.#linksOf(a).set(b, { lastArrivalMs: 0 });
    this.#linksOf(b).set(a, { lastArrivalMs: 0 });
    a.replica?.peerUp(b.name);
    // The greeting is an effect, so `a` may have crashed on it.
    if (a.replica) b.replica?.peerUp(a.name);
  }

  #disconnect(a: Machine, b: Machine): void {
    if (!this.#linksOf(a).delete(b)) return;
    this.#linksOf(b).delete(a);
    this.#world.count("disconnected");
    a.replica?.peerDown(b.name);
    b.replica?.peerDown(a.name);
  }

  #transmit(from: Machine, to: Machine, message: Message, arrive: () => void): void {
    const { time, trace } = this.#world;
    const link = this.#linksOf(from).get(to);
    if (!link) return;
    const packet: Packet = { from, to, message, delayMs: this.#random.between(1, 10), copies: 1, isInOrder: true };
    for (const interfere of this.interferences) if (packet.copies > 0) interfere(packet);
    for (let copy = 1; copy <= packet.copies; copy++) {
      let atMs = time.nowMs() + packet.delayMs * copy ** 4;
      if (packet.isInOrder && copy === 1) {
        atMs = Math.max(atMs, link.lastArrivalMs);
        link.lastArrivalMs = atMs;
      }
      time.at(atMs, () => {
        if (this.#linksOf(from).get(to) !== link) return;
        trace?.(`${from.name} → ${to.name}  ${describe(message)}`);
        arrive();
      });
    }
  }
}
