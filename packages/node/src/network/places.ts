import type { Connection, MultiaddrConnection } from "@libp2p/interface";
import type { PeerId } from "../sync/ports.ts";
import { checkedEndpoint, type Endpoint, endpointOf } from "./addresses.ts";
import { MAX_CONNECTIONS_PER_PEER, MAX_HANDSHAKES, MAX_PEERS, MAX_STRANGER_CONNECTIONS } from "./limits.ts";

/** Shares out a node's connections. Only strangers can run out of them: a validator, or a peer that the operator named, never does. */
export class Places {
  readonly #configuredHosts: ReadonlySet<string>;
  /** By configured address. One without a peer id stands for whoever last answered there. */
  readonly #configured: Map<string, PeerId | undefined>;
  #validators: readonly Endpoint[] = [];
  /** Callers who have not yet proved who they are, oldest first, each with its host. */
  readonly #handshakes = new Map<MultiaddrConnection, string>();

  constructor(configured: readonly string[]) {
    this.#configuredHosts = new Set(configured.map((address) => checkedEndpoint(address).host));
    this.#configured = new Map(configured.map((address) => [address, checkedEndpoint(address).peerId]));
  }

  /** Such as `/ip4/127.0.0.1`. */
  get namedHosts(): ReadonlySet<string> {
    return new Set([...this.#configuredHosts, ...this.#validators.map(({ host }) => host)]);
  }

  reserveFor(validators: readonly string[]): void {
    this.#validators = validators.map(checkedEndpoint);
  }

  isConfigured(peer: PeerId): boolean {
    return [...this.#configured.values()].includes(peer) || this.#validators.some(({ peerId }) => peerId === peer);
  }

  foundAt(address: string, peer: PeerId): void {
    if (this.#configured.has(address)) this.#configured.set(address, peer);
  }

  /** Any caller may turn out to be a configured peer, so none is turned away: an older one makes room. */
  beginHandshake(caller: MultiaddrConnection): void {
    if (this.#handshakes.size >= MAX_HANDSHAKES) {
      const oldest = this.#oldestOfBusiestHost();
      this.endHandshake(oldest);
      oldest.abort(new Error("too many handshakes"));
    }
    this.#handshakes.set(caller, endpointOf(caller.remoteAddr)?.host ?? "");
    caller.addEventListener("close", () => this.endHandshake(caller));
  }

  endHandshake(caller: MultiaddrConnection): void {
    this.#handshakes.delete(caller);
  }

  /** Which of the open connections must go, now that `opened` is among them. */
  surplus(opened: Connection, open: readonly Connection[]): Connection[] {
    const peerOf = ({ remotePeer }: Connection) => remotePeer.toString();
    const others = open.filter((connection) => connection !== opened);
    const earlier = others.filter((connection) => peerOf(connection) === peerOf(opened));
    // A peer that restarts leaves dead connections behind.
    if (earlier.length >= MAX_CONNECTIONS_PER_PEER) return earlier.slice(0, 1);
    // The dialer has a limit of its own.
    if (opened.direction === "outbound" || this.isConfigured(peerOf(opened))) return [];
    return this.#strangersAmong(others.map(peerOf)) >= MAX_STRANGER_CONNECTIONS ? [opened] : [];
  }

  hasRoomFor(peer: PeerId, peers: readonly PeerId[]): boolean {
    return peers.includes(peer) || this.isConfigured(peer) || this.#strangersAmong(peers) < MAX_PEERS;
  }

  #strangersAmong(peers: readonly PeerId[]): number {
    const configured = new Set([...this.#configured.values(), ...this.#validators.map(({ peerId }) => peerId)]);
    return peers.filter((peer) => !configured.has(peer)).length;
  }

  /** A named host gives way only when there is no other. */
  #oldestOfBusiestHost(): MultiaddrConnection {
    const all = [...this.#handshakes];
    const { namedHosts } = this;
    const unnamed = all.filter(([, host]) => !namedHosts.has(host));
    const candidates = unnamed.length > 0 ? unnamed : all;
    const loads = candidates.map(([, host]) => candidates.filter(([, other]) => other === host).length);
    return candidates[loads.indexOf(Math.max(...loads))][0];
  }
}
