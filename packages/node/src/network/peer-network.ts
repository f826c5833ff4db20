import type { Connection, Stream } from "@libp2p/interface";
import { multiaddr } from "@multiformats/multiaddr";
import type { Hex } from "@softbid/crypto";
import type { Logger } from "pino";
import type { Listener, Network, PeerId, Verdict, Wire } from "../sync/ports.ts";
import { checkedEndpoint, endpointOf } from "./addresses.ts";
import { type Attempt, Dialer } from "./dialer.ts";
import { Gatekeeper } from "./gatekeeper.ts";
import { reportVerdict } from "./gossip.ts";
import { HELLO, type Hello, mismatchBetween } from "./hello.ts";
import { createHost, type Host } from "./libp2p.ts";
import { HANDSHAKE_TIMEOUT_MS, MAX_PEERS } from "./limits.ts";
import { frameOf, Link, PeerFault, PROTOCOL } from "./link.ts";
import { Places } from "./places.ts";
import { peerPortInUse } from "./ports.ts";
import { answer, ask, QUESTIONS_PROTOCOL } from "./questions.ts";

interface PeerNetworkOptions<Message> {
  readonly wire: Wire<Message>;
  readonly genesisHash: Hex;
  /** The chain's own, so that an older chain still has older releases for peers. */
  readonly rulesVersion: number;
  readonly secretKey: Hex;
  readonly listen: string;
  readonly peers: readonly string[];
  readonly log: Logger;
  /** For what a peer asks with `ask`. */
  answer?(peer: PeerId, question: Uint8Array): Promise<Uint8Array | undefined>;
  /** For an error in the listener, which is this node's own fault. */
  onFault(error: Error): void;
}

interface Peer {
  readonly address: string;
  /** Two nodes that dial each other at once have two. Messages go out on the first. */
  readonly links: Link[];
  readonly gone: PromiseWithResolvers<void>;
}

/** Keeps a link to each peer, and carries messages over those and by gossip. */
export class PeerNetwork<Message = unknown> implements Network<Message> {
  readonly #options: PeerNetworkOptions<Message>;
  readonly #topic: string;
  readonly #peers = new Map<PeerId, Peer>();
  /** A peer gets one answer at a time. */
  readonly #beingAnswered = new Set<PeerId>();
  readonly #gatekeeper: Gatekeeper;
  readonly #places: Places;
  readonly #dialer: Dialer;
  #fromCards = "";
  #host!: Host;
  #listener!: Listener<Message>;

  constructor(options: PeerNetworkOptions<Message>) {
    this.#options = options;
    this.#topic = `softbid/${options.genesisHash}/bids`;
    this.#gatekeeper = new Gatekeeper(options.log);
    this.#places = new Places(options.peers);
    this.#dialer = new Dialer(options.peers, (address) => this.#dial(address));
  }

  get address(): string {
    return `${this.#host.getMultiaddrs()[0]}`;
  }

  addressOf(peer: PeerId): string {
    return this.#peers.get(peer)?.address ?? "";
  }

  async start(listener: Listener<Message>): Promise<void> {
    const { secretKey, listen } = this.#options;
    const { port } = checkedEndpoint(listen);
    this.#listener = listener;
    this.#host = await createHost({
      secretKey,
      listen,
      topic: this.#topic,
      isBanned: (peer) => this.#gatekeeper.isBanned(peer),
      watcher: this.#gatekeeper,
      places: this.#places,
    });
    this.#gatekeeper.guard(this.#host, this.#places, (peer) => this.#peers.has(peer));
    await this.#host.handle(PROTOCOL, (stream, connection) => void this.#serve(stream, connection), {
      maxInboundStreams: 2,
    });
    await this.#host.handle(QUESTIONS_PROTOCOL, (stream, { remotePeer }) => this.#answer(stream, `${remotePeer}`), {
      maxInboundStreams: 2,
    });
    const { gossip } = this.#host.services;
    gossip.addEventListener("gossipsub:message", ({ detail: { propagationSource, msgId, msg } }) => {
      const peer = propagationSource.toString();
      this.#deliver(peer, msg.data, (verdict) =>
        reportVerdict(gossip, { msgId, peer, bytes: msg.data.length }, verdict),
      );
    });
    try {
      await this.#host.start();
    } catch (error) {
      throw new Error(
        /EADDRINUSE/.test((error as Error).message)
          ? peerPortInUse(port)
          : `cannot listen on ${listen}. Pass an address of this machine to --listen.`,
      );
    }
    gossip.subscribe(this.#topic);
    this.#dialer.start();
  }

  async stop(): Promise<void> {
    this.#dialer.stop();
    // A graceful close would wait for peers that are themselves stopping.
    for (const connection of this.#host?.getConnections() ?? []) connection.abort(new Error("stopping"));
    await this.#host?.stop();
  }

  send(peers: readonly PeerId[], message: Message): void {
    this.#sendBytes(peers, this.#options.wire.encode(message));
  }

  gossip(message: Message): void {
    if (this.#peers.size === 0) return;
    const bytes = this.#options.wire.encode(message);
    // `publish` says nothing of a peer whose subscription has not arrived yet, so those get it directly.
    const sendToRest = (reached: string[]) => {
      const rest = [...this.#peers.keys()].filter((peer) => !reached.includes(peer));
      this.#sendBytes(rest, bytes);
    };
    this.#host.services.gossip.publish(this.#topic, bytes).then(
      ({ recipients }) => sendToRest(recipients.map(String)),
      () => sendToRest([]),
    );
  }

  /** Nothing if no answer comes. */
  async ask(peer: PeerId, question: Uint8Array, signal: AbortSignal): Promise<Uint8Array | undefined> {
    const connection = this.#host.getConnections().findLast(({ remotePeer }) => `${remotePeer}` === peer);
    return connection && ask(connection, question, signal);
  }

  drop(peer: PeerId, reason: string): void {
    this.#gatekeeper.drop(peer, reason);
  }

  /** Treats these as configured peers, until the next call. They are from the cards of the validators and joiners. */
  keepLinksTo(addresses: readonly string[]): void {
    if (addresses.join() === this.#fromCards) return;
    this.#fromCards = addresses.join();
    const usable = addresses.filter((address) => endpointOf(address));
    this.#places.reserveFor(usable);
    this.#dialer.keepDialling(usable);
  }

  /** Keeps away from these peers, and no longer from any others. */
  cutOff(peers: readonly PeerId[]): void {
    this.#gatekeeper.cutOff(peers);
    this.#dialer.hurry();
  }

  #sendBytes(peers: readonly PeerId[], bytes: Uint8Array): void {
    if (peers.length === 0) return;
    const frame = frameOf(bytes);
    for (const peer of peers) this.#peers.get(peer)?.links[0]?.send(frame);
  }

  async #dial(address: string): Promise<Attempt> {
    const { peerId = "" } = checkedEndpoint(address);
    if (peerId === this.#host.peerId.toString()) return "refused";
    const known = this.#peers.get(peerId);
    if (known) return known.gone.promise.then(() => "ended");
    try {
      const signal = AbortSignal.timeout(HANDSHAKE_TIMEOUT_MS);
      const connection = await this.#host.dial(multiaddr(address), { signal });
      this.#places.foundAt(address, connection.remotePeer.toString());
      // An address without a peer id may turn out to be another name of a peer.
      const same = this.#peers.get(connection.remotePeer.toString());
      if (same) return await same.gone.promise.then(() => "ended");
      return await this.#serve(await connection.newStream(PROTOCOL, { signal }), connection);
    } catch (error) {
      this.#options.log.debug({ address, cause: (error as Error).message }, "could not reach a peer");
      return "failed";
    }
  }

  /** Settles when the link is over. */
  async #serve(stream: Stream, connection: Connection): Promise<Attempt> {
    const id = connection.remotePeer.toString();
    const link = new Link(stream);
    let attempt: Attempt = "failed";
    try {
      const ours = this.#hello();
      const greeting = await link.greet(HELLO.encode(ours));
      const isFull = !this.#places.hasRoomFor(id, [...this.#peers.keys()]);
      const refusal =
        mismatchBetween(ours, greeting) ?? (isFull ? `this node has ${MAX_PEERS} peers already` : undefined);
      if (refusal) {
        this.#options.log.warn({ peer: id }, `refused a peer: ${refusal}`);
        // Closing in good order lets our hello reach it, so that it can say the same.
        await link.part();
        await connection.close().catch(() => {});
        return "refused";
      }
      const theirs = HELLO.decode(greeting);
      attempt = "ended";
      this.#join(id, link, `${endpointOf(connection.remoteAddr)?.host}/tcp/${theirs.port}/p2p/${id}`);
      for (const address of theirs.peers) this.#dialer.learn(address);
      for (;;) {
        const bytes = await link.next();
        if (!this.#gatekeeper.admitsDirectMessage(id, bytes.length)) throw new Error("cut off");
        this.#deliver(id, bytes);
      }
    } catch (error) {
      if (error instanceof PeerFault) this.drop(id, error.message);
      // Gossipsub does not reopen its streams on a connection that lives on, so both ends start afresh.
      connection.abort(error as Error);
      this.#leave(id, link);
      return attempt;
    }
  }

  #answer(stream: Stream, peer: PeerId): Promise<void> {
    return answer(stream, async (question) => {
      const isWelcome = this.#peers.has(peer) && this.#gatekeeper.admitsDirectMessage(peer, question.length);
      if (!isWelcome || this.#beingAnswered.has(peer)) return undefined;
      this.#beingAnswered.add(peer);
      return this.#options.answer?.(peer, question).finally(() => this.#beingAnswered.delete(peer));
    }).catch(this.#options.onFault);
  }

  #hello(): Hello {
    return {
      genesisHash: this.#options.genesisHash,
      rulesVersion: this.#options.rulesVersion,
      port: checkedEndpoint(this.address).port,
      peers: [...this.#peers.values()].slice(0, MAX_PEERS).map(({ address }) => address),
    };
  }

  #join(id: PeerId, link: Link, address: string): void {
    const known = this.#peers.get(id);
    if (known) {
      // The newest comes first: the peer may have restarted, leaving the older one dead without a word.
      known.links.unshift(link);
      for (const surplus of known.links.splice(2)) surplus.stream.abort(new Error("replaced"));
    } else {
      this.#peers.set(id, { address, links: [link], gone: Promise.withResolvers() });
      this.#options.log.info({ peer: address }, "peer connected");
    }
    this.#guarded(() => this.#listener.peerUp(id));
  }

  #leave(id: PeerId, link: Link): void {
    const peer = this.#peers.get(id);
    if (peer?.links.includes(link)) peer.links.splice(peer.links.indexOf(link), 1);
    if (!peer || peer.links.length > 0) return;
    this.#peers.delete(id);
    peer.gone.resolve();
    this.#options.log.info({ peer: peer.address }, "peer disconnected");
    this.#guarded(() => this.#listener.peerDown(id));
  }

  /** Only gossip has a `judged`. */
  #deliver(peer: PeerId, bytes: Uint8Array, judged?: (verdict: Verdict) => void): void {
    if (!this.#peers.has(peer) || this.#gatekeeper.isBanned(peer)) {
      judged?.("ignore");
      return;
    }
    let message: Message;
    try {
      message = this.#options.wire.decode(bytes);
      if (judged && !this.#options.wire.mayBeGossiped(message)) throw new RangeError();
    } catch {
      judged?.("reject");
      this.drop(peer, "it sent a malformed message");
      return;
    }
    this.#guarded(() => this.#listener.receive({ peer, message, judged }));
  }

  #guarded(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.#options.onFault(error as Error);
    }
  }
}
