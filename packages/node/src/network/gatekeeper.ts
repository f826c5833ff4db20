import type { Connection } from "@libp2p/interface";
import type { Logger } from "pino";
import type { PeerId } from "../sync/ports.ts";
import { Bans } from "./bans.ts";
import type { GossipWatcher } from "./gossip-taps.ts";
import type { Host } from "./libp2p.ts";
import { HANDSHAKE_TIMEOUT_MS } from "./limits.ts";
import { PeerFault } from "./link.ts";
import { Meter } from "./meter.ts";
import type { Places } from "./places.ts";

/** Cuts off whoever sends too fast, breaks the protocol, never says hello or has no place. */
export class Gatekeeper implements GossipWatcher {
  readonly #log: Logger;
  readonly #bans = new Bans();
  /** Of everyone who is connected, with a hello or without. */
  readonly #meters = new Map<PeerId, Meter>();
  #unreachable: ReadonlySet<PeerId> = new Set();
  #host: Host | undefined;

  constructor(log: Logger) {
    this.#log = log;
  }

  /** Call before the host starts. */
  guard(host: Host, places: Places, hasGreeted: (peer: PeerId) => boolean): void {
    this.#host = host;
    host.addEventListener("connection:open", ({ detail }) => {
      this.#expectHello(detail, hasGreeted);
      // Later, so that libp2p has listed the connection before it hears of its end.
      queueMicrotask(() => {
        for (const surplus of places.surplus(detail, host.getConnections())) surplus.abort(new Error("no place"));
      });
    });
    host.addEventListener("peer:disconnect", ({ detail }) => this.#meters.delete(detail.toString()));
  }

  isBanned(peer: PeerId): boolean {
    return this.#bans.has(peer) || this.#unreachable.has(peer);
  }

  /** Acts as if there were no route to these peers, until the next call. */
  cutOff(peers: readonly PeerId[]): void {
    this.#unreachable = new Set(peers);
    for (const peer of peers) this.#disconnect(peer, new Error("cut off"));
  }

  drop(peer: PeerId, reason: string): void {
    if (!this.#bans.has(peer)) this.#log.warn({ peer }, `dropped a peer: ${reason}`);
    this.#bans.add(peer);
    this.#disconnect(peer, new PeerFault(reason));
  }

  admitsDirectMessage(peer: PeerId, bytes: number): boolean {
    return this.#admits(peer, (meter) => meter.message(bytes));
  }

  admitsFrame(peer: PeerId, bytes: number): boolean {
    return this.#admits(peer, (meter) => meter.gossipFrame(bytes));
  }

  admitsMessages(peer: PeerId, count: number): boolean {
    return this.#admits(peer, (meter) => meter.gossip(count));
  }

  frameTooLarge(peer: PeerId): void {
    this.drop(peer, "it sent a gossip frame above the size limit");
  }

  /** Gossipsub forgets the peer until it connects anew. */
  streamFailed(peer: PeerId, error: Error): void {
    this.#disconnect(peer, error);
  }

  #disconnect(peer: PeerId, cause: Error): void {
    this.#meters.delete(peer);
    for (const connection of this.#host?.getConnections() ?? []) {
      if (connection.remotePeer.toString() === peer) connection.abort(cause);
    }
  }

  /** libp2p would keep a stranger's connection for ever, and with it one of the few places. */
  #expectHello(connection: Connection, hasGreeted: (peer: PeerId) => boolean): void {
    const peer = connection.remotePeer.toString();
    const timer = setTimeout(() => {
      if (!hasGreeted(peer)) connection.abort(new Error("no hello"));
    }, HANDSHAKE_TIMEOUT_MS).unref();
    connection.addEventListener("close", () => clearTimeout(timer));
    if (!this.#meters.has(peer)) this.#meters.set(peer, new Meter());
  }

  /** False also for what is left in the buffers of a peer that is gone. */
  #admits(peer: PeerId, count: (meter: Meter) => boolean): boolean {
    const meter = this.#meters.get(peer);
    if (!meter) return false;
    if (count(meter)) return true;
    this.drop(peer, "it sent faster than the rate limit");
    return false;
  }
}
