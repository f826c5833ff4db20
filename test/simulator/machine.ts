import { Chain, type Envelope, hasEscrow } from "@softbid/chain";
import { CHEAP_ESCROW } from "@softbid/chain/testing";
import type { Hex } from "@softbid/crypto";
import type { BeaconShare } from "../../packages/node/src/application/seat.ts";
import { memoryVault } from "../../packages/node/src/escrow/testing/memory-vault.ts";
import type { Vault } from "../../packages/node/src/escrow/vault.ts";
import type { Message, MessageOf } from "../../packages/node/src/replica/messages.ts";
import type { Clock, Delivery, Disk, Keyring, Network } from "../../packages/node/src/replica/ports.ts";
import { Replica } from "../../packages/node/src/replica/replica.ts";
import { MemoryDisk } from "../../packages/node/src/replica/testing/memory-disk.ts";
import { type Cheater, cheaterOf } from "./cheats/cheats.ts";
import { throughTheWire, type VirtualNetwork } from "./network.ts";
import type { Observer } from "./observer.ts";
import type { Random } from "./random.ts";
import type { Role } from "./scenario.ts";
import type { World } from "./world.ts";

const EPOCH_MS = 1_800_000_000_000;
const HOUR_MS = 3_600_000;
/** As with the default limits. */
const PACKS_PER_MEMPOOL = 5;
/** Few enough for the sybils to fill, were they allowed to. */
const ENVELOPE_CAPACITY = 80;

/** Runs a replica, and keeps its disk from one life to the next. */
export class Machine {
  readonly name: string;
  readonly role: Role;
  readonly disk: MemoryDisk;
  readonly secretKey: Hex | undefined;
  /** Its shares of the keys that it helped to make, as they are on disk. */
  beaconShares: readonly BeaconShare[] = [];
  /** Absent while the machine is down. */
  replica: Replica | undefined;
  clockRate = 1;
  maxDiskDelayMs = 0;
  readonly #world: World;
  readonly #network: VirtualNetwork;
  readonly #observers: readonly Observer[];
  readonly #random: Random;
  readonly #cheater: Cheater | undefined;
  readonly #envelopes = new Map<string, Envelope>();
  #clockOffsetMs = EPOCH_MS;
  #fuse: { effectsLeft: number; crashed: () => void } | undefined;
  #lives = 0;

  constructor(world: World, network: VirtualNetwork, role: Role, observers: readonly Observer[]) {
    this.name = role.name;
    this.role = role;
    this.secretKey = world.keys[role.validator ?? -1]?.secretKey;
    this.#world = world;
    this.#network = network;
    this.#observers = observers;
    this.#random = world.random(`machine ${role.name}`);
    this.#cheater = role.isHonest ? undefined : cheaterOf(world, this);
    this.disk = new MemoryDisk((finish) => world.time.after(this.#random.between(0, this.maxDiskDelayMs), finish));
    network.add(this);
  }

  /** On the chain, once it has joined. */
  get index(): number | undefined {
    const { validator } = this.role;
    const { chain, candidates, head } = this.#world;
    const card = candidates[(validator ?? -1) - chain.validators.length];
    return card ? head.roster.find(({ publicKey }) => publicKey === card.publicKey)?.index : validator;
  }

  isMemberAt(height: number): boolean {
    return this.#world.head.validatorsAt(height).member(this.index ?? -1) !== undefined;
  }

  skewClock(): void {
    this.#world.count("clock skew");
    this.clockRate = this.#random.between(0.7, 1.4);
    this.setClock();
  }

  /** As an operator or NTP might. Timers take no notice. */
  setClock(): void {
    this.#clockOffsetMs += this.#random.between(-HOUR_MS, HOUR_MS);
  }

  start(): void {
    if (this.replica) return;
    const { rules } = this.#world.chain;
    const life = this.#lives;
    const isAlive = () => life === this.#lives;
    const mayAct = () => isAlive() && this.#survivesEffect();
    this.#world.trace?.(`${this.name} starts at height ${this.disk.blocks.length}`);
    this.replica = new Replica({
      chain: new Chain(rules, this.disk.snapshot()),
      ports: {
        clock: this.#clockPort(isAlive),
        network: this.#networkPort(mayAct),
        disk: this.#diskPort(mayAct),
        vault: hasEscrow(rules.genesis) ? this.#vaultPort(isAlive) : undefined,
        keyring: this.#keyringPort(isAlive, mayAct),
      },
      keys: this.#world.keys[this.role.validator ?? -1],
      saved: this.disk.signing,
      strategy: this.#cheater?.strategy,
      mempoolCapacity: PACKS_PER_MEMPOOL * rules.params.maxPack,
      envelopeCapacity: ENVELOPE_CAPACITY,
      onBlock: (final) => {
        if (mayAct()) for (const observer of this.#observers) observer.saved?.(this, final);
      },
    });
    for (const observer of this.#observers) observer.started?.(this);
    this.replica.start();
    this.#world.time.after(this.#random.between(0, 100), () => this.#network.rewire());
  }

  crash(): void {
    if (!this.replica) return;
    const kept = this.#random.integer(0, this.disk.pendingCount);
    this.#world.trace?.(`${this.name} crashes, keeping ${kept} of ${this.disk.pendingCount} pending saves`);
    this.#world.count("crash");
    if (kept > 0) this.#world.count("save unconfirmed");
    if (kept < this.disk.pendingCount) this.#world.count("save lost");
    this.#lives++;
    this.#fuse = undefined;
    this.replica = undefined;
    this.disk.crash(kept);
    this.#network.isolate(this);
  }

  /** The replica may be in the middle of a call. It runs on to the end of that, but nothing that it does is felt. */
  crashAfter(effects: number, crashed: () => void): void {
    if (this.replica) this.#fuse = { effectsLeft: effects, crashed };
  }

  heal(): void {
    this.#fuse = undefined;
    this.start();
  }

  receive(delivery: Delivery): void {
    for (const observer of this.#observers) observer.received?.(this, delivery.message);
    if (this.replica) this.#cheater?.hear(delivery.message, this.replica);
    this.replica?.receive(delivery);
  }

  /** For a cheat, behind its replica's back. */
  send(message: Message, names: readonly string[] = [...(this.replica?.peers.keys() ?? [])]): void {
    const peers = this.#network.machines.filter(({ name }) => names.includes(name));
    for (const peer of peers) this.#network.send(this, peer, throughTheWire(message));
  }

  /** As a peer could, so that the node does not gossip it. */
  whisper(message: MessageOf<"commitments" | "reveals">): void {
    const { replica } = this;
    if (replica?.chain.height !== message.height - 1) return;
    for (const observer of this.#observers) observer.received?.(this, message);
    if (message.type === "reveals") replica.mempool.receiveReveals(message.reveals, "direct");
    else replica.mempool.receiveCommitments(message.commitments, "direct");
    if (replica.mempool.commitments.size >= PACKS_PER_MEMPOOL * replica.chain.rules.params.maxPack) {
      this.#world.count("full mempool");
    }
    replica.wake();
  }

  #survivesEffect(): boolean {
    const fuse = this.#fuse;
    if (!fuse || fuse.effectsLeft-- > 0) return true;
    this.#world.count("crash between effects");
    this.crash();
    fuse.crashed();
    return false;
  }

  #clockPort(isAlive: () => boolean): Clock {
    const { time } = this.#world;
    return {
      nowMs: () => {
        const nowMs = Math.floor(this.#clockOffsetMs + time.nowMs() * this.clockRate);
        for (const observer of this.#observers) observer.readClock?.(this, nowMs);
        return nowMs;
      },
      after: (delayMs, action) => time.after(delayMs / this.clockRate, () => isAlive() && action()),
    };
  }

  #networkPort(mayAct: () => boolean): Network {
    const named = (name: string) => this.#network.machines.find((machine) => machine.name === name) as Machine;
    return {
      send: (peers, original) => {
        // Statuses are most of the traffic, and encoding them would find nothing that the codec's own test does not.
        const message = original.type === "status" ? original : throughTheWire(original);
        for (const [index, name] of peers.entries()) {
          if (!mayAct()) return;
          if (index === 0) for (const observer of this.#observers) observer.sent?.(this, message);
          const peer = named(name);
          for (const sent of this.#cheater?.rewrite(message, peer) ?? [message]) this.#network.send(this, peer, sent);
        }
      },
      gossip: (message) => mayAct() && this.#network.gossip(this, throughTheWire(message)),
      drop: (name, reason) => {
        if (!mayAct() || !this.role.isHonest) return;
        this.#world.trace?.(`${this.name} drops ${name}: ${reason}`);
        for (const observer of this.#observers) observer.dropped?.(this, named(name), reason);
        this.#network.ban(this, named(name));
      },
    };
  }

  #vaultPort(isAlive: () => boolean): Vault {
    const world = this.#world;
    return memoryVault(CHEAP_ESCROW, this.#envelopes, {
      write: (finish) => world.time.after(this.maxDiskDelayMs, () => isAlive() && finish()),
      whenDone: this.#whenDone(isAlive, () => 1),
    });
  }

  #keyringPort(isAlive: () => boolean, mayAct: () => boolean): Keyring {
    const delayMs = () => this.#random.between(1, this.maxDiskDelayMs);
    let savedAtMs = 0;
    return {
      scheme: CHEAP_ESCROW,
      saved: this.beaconShares,
      save: (shares, saved) => {
        const { time } = this.#world;
        savedAtMs = Math.max(savedAtMs, time.nowMs() + 4 * delayMs());
        time.at(savedAtMs, () => {
          if (!mayAct()) return;
          this.beaconShares = shares;
          saved();
        });
      },
      whenDone: this.#whenDone(isAlive, delayMs),
    };
  }

  #whenDone(isAlive: () => boolean, delayMs: () => number): Vault["whenDone"] {
    const world = this.#world;
    const fail = (error: Error) => world.fail("no exception", error.stack ?? `${error}`);
    return (work, done) =>
      world.wakeAfter(delayMs(), () => work.then((result) => isAlive() && done(result)).catch(fail));
  }

  #diskPort(mayAct: () => boolean): Disk {
    return {
      saveBlock: (final, saved) => mayAct() && this.disk.saveBlock(final, saved),
      saveSigning: (record, saved) => mayAct() && this.disk.saveSigning(record, saved),
      loadBlocks: (from, loaded) => mayAct() && this.disk.loadBlocks(from, loaded),
    };
  }
}
