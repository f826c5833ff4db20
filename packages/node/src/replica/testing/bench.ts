import { Chain, type Commitment, type Envelope, hasEscrow, type Opening, signCommitment } from "@softbid/chain";
import { CHEAP_ESCROW, type CheapChain, type CheapParams, cheapCandidate, cheapChain } from "@softbid/chain/testing";
import { type KeyPair, sha256, uint32Hex } from "@softbid/crypto";
import type { BeaconShare, OwnKeys } from "../../application/seat.ts";
import { memoryVault } from "../../escrow/testing/memory-vault.ts";
import type { Route } from "../../mempool/unshared.ts";
import type { Pace } from "../../sync/pace.ts";
import type { Message } from "../messages.ts";
import type { Keyring, Network, PeerId, Verdict } from "../ports.ts";
import { Replica } from "../replica.ts";
import { HONEST } from "../strategy.ts";
import { MemoryDisk } from "./memory-disk.ts";
import { VirtualTime } from "./virtual-time.ts";

/** Replicas on a faultless network. A test can also play a peer itself, under any name that is not a node's. */
export class Bench {
  readonly time = new VirtualTime();
  readonly nodes = new Map<PeerId, BenchNode>();
  readonly chain: CheapChain;

  constructor(validators: number, params: CheapParams = {}) {
    this.chain = cheapChain(validators, [10n ** 12n, 10n ** 12n], params);
  }

  /** Without an index it is a follower. */
  add(name: PeerId, validator?: number, pace?: Pace): BenchNode {
    const node = new BenchNode(this, name, this.chain.validators[validator ?? -1], pace);
    this.nodes.set(name, node);
    return node;
  }

  /** A node that may be voted in, connected to all the others. */
  addCandidate(number: number): BenchNode {
    const node = new BenchNode(this, `c${number}`, cheapCandidate(number), undefined);
    for (const other of this.nodes.values()) {
      other.replica.peerUp(node.name);
      node.replica.peerUp(other.name);
    }
    this.nodes.set(node.name, node);
    return node;
  }

  /** Starts every validator, connected to all the others. */
  addValidators(paceFor?: () => Pace): BenchNode[] {
    const nodes = this.chain.validators.map(({ index }) => this.add(`v${index}`, index, paceFor?.()));
    for (const a of nodes) for (const b of nodes) if (a !== b) a.replica.peerUp(b.name);
    return nodes;
  }

  bid(user: KeyPair, nonce: number, expiry = 100): { commitment: Commitment; opening: Opening } {
    const opening = { recipient: user.address, amount: 0n, bid: 500n, tip: 0n, salt: sha256(uint32Hex(nonce)) };
    return { opening, commitment: signCommitment(this.chain.rules, user, opening, { nonce, expiry }) };
  }
}

export class BenchNode {
  readonly name: PeerId;
  readonly disk: MemoryDisk;
  readonly envelopes = new Map<string, Envelope>();
  readonly sent: { to: PeerId; message: Message }[] = [];
  readonly dropped: { peer: PeerId; reason: string }[] = [];
  shares: readonly BeaconShare[] = [];
  /** A test may change its choices. */
  readonly strategy = { ...HONEST };
  clockOffsetMs = 10 ** 9;
  replica: Replica;
  readonly #start: () => Replica;

  constructor(bench: Bench, name: PeerId, keys: OwnKeys | undefined, pace: Pace | undefined) {
    const { time, nodes, chain } = bench;
    const carry = (peers: Iterable<PeerId>, message: Message, route: Route = "direct") => {
      for (const to of peers) {
        this.sent.push({ to, message });
        time.after(1, () => nodes.get(to)?.hear(name, message, route));
      }
    };
    const network: Network = {
      send: carry,
      gossip: (message) => carry(this.replica.peers.keys(), message, "gossip"),
      drop: (peer, reason) => this.dropped.push({ peer, reason }),
    };
    const clock = { nowMs: () => time.nowMs() + this.clockOffsetMs, after: time.after.bind(time) };
    this.name = name;
    this.disk = new MemoryDisk((finish) => time.after(1, finish));
    this.#start = () => {
      const ifAlive = (action: () => void) => time.after(1, () => this.replica === replica && action());
      const vault = memoryVault(CHEAP_ESCROW, this.envelopes, {
        write: ifAlive,
        whenDone: (work, done) => void work.then((result) => ifAlive(() => done(result))),
      });
      const keyring: Keyring = {
        scheme: CHEAP_ESCROW,
        saved: this.shares,
        save: (shares, saved) =>
          ifAlive(() => {
            this.shares = shares;
            saved();
          }),
        whenDone: vault.whenDone,
      };
      const replica: Replica = new Replica({
        chain: new Chain(chain.rules, this.disk.snapshot()),
        ports: { clock, network, disk: this.disk, vault: hasEscrow(chain.rules.genesis) ? vault : undefined, keyring },
        keys,
        strategy: this.strategy,
        saved: this.disk.signing,
        pace,
      });
      replica.start();
      return replica;
    };
    this.replica = this.#start();
  }

  get height(): number {
    return this.replica.chain.height;
  }

  /** Nothing while the message waits for its height. */
  hear(peer: PeerId, message: Message, route: Route = "gossip"): Verdict | undefined {
    const verdicts: Verdict[] = [];
    this.replica.receive({
      peer,
      message,
      judged: route === "gossip" ? (verdict) => verdicts.push(verdict) : undefined,
    });
    return verdicts[0];
  }

  /** Has a peer say that it holds this many blocks. */
  hearClaim(peer: PeerId, blocks: number): void {
    const nothing = { round: 0, hasProposal: false, statements: [], prevotes: [], precommits: [] };
    this.hear(peer, { type: "status", status: { ...nothing, height: blocks + 1 } });
  }

  /** Empties the record of what was sent, and returns the part that is of this type. */
  takeSent(type: Message["type"]): { to: PeerId; message: Message }[] {
    return this.sent.splice(0).filter(({ message }) => message.type === type);
  }

  /** Loses every pending save, and meets the same peers again. */
  restart(): void {
    const peers = [...this.replica.peers.keys()];
    this.replica.stop();
    this.disk.crash(0);
    this.replica = this.#start();
    for (const peer of peers) this.replica.peerUp(peer);
  }
}
