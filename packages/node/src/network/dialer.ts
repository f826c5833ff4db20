import { checkedEndpoint, endpointOf } from "./addresses.ts";
import { MAX_PEERS } from "./limits.ts";

const FIRST_RETRY_MS = 100;
const LAST_RETRY_MS = 2000;
/** A link that ends sooner counts as a failure, so that a peer which is full is not dialled ten times a second. */
const STEADY_LINK_MS = 2000;
const REFUSED_RETRY_MS = 30_000;
/** An address that a peer told us of is forgotten after this many failures in a row. */
const MAX_TRIES_OF_LEARNED = 8;

export type Attempt = "ended" | "failed" | "refused";

/** Keeps dialling the configured peers, the validators, and those that they know. */
export class Dialer {
  readonly #connect: (address: string) => Promise<Attempt>;
  readonly #namedHosts: ReadonlySet<string>;
  readonly #configured: readonly string[];
  readonly #timers = new Map<string, NodeJS.Timeout>();
  /** Those whose timer has not fired yet. */
  readonly #waiting = new Set<string>();
  #validators: readonly string[] = [];
  #started = false;
  #stopped = false;

  /** `connect` settles when the connection is over. */
  constructor(configured: readonly string[], connect: (address: string) => Promise<Attempt>) {
    this.#connect = connect;
    this.#configured = [...new Set(configured)];
    this.#namedHosts = new Set(configured.map((address) => checkedEndpoint(address).host));
  }

  start(): void {
    this.#started = true;
    this.#dialNamed();
  }

  /** One that is no longer among them is given up as if it had been learned. */
  keepDialling(validators: readonly string[]): void {
    this.#validators = validators;
    if (this.#started) this.#dialNamed();
  }

  /** Only hosts that the operator named are dialled, so no peer can point this node at a stranger. */
  learn(address: string): void {
    const endpoint = endpointOf(address);
    if (!endpoint?.peerId || !this.#namedHosts.has(endpoint.host)) return;
    // libp2p joins dials to one peer, so a false address would hold up the true one.
    if (this.#named.some((named) => named.endsWith(`/p2p/${endpoint.peerId}`))) return;
    if (!this.#timers.has(address) && this.#timers.size < MAX_PEERS) this.#dialAfter(0, address, 0);
  }

  /** Ends every wait between tries. */
  hurry(): void {
    for (const address of [...this.#waiting]) {
      clearTimeout(this.#timers.get(address));
      this.#dialAfter(0, address, 0);
    }
  }

  stop(): void {
    this.#stopped = true;
    for (const timer of this.#timers.values()) clearTimeout(timer);
  }

  get #named(): string[] {
    return [...this.#configured, ...this.#validators];
  }

  #dialNamed(): void {
    for (const address of this.#named) if (!this.#timers.has(address)) this.#dialAfter(0, address, 0);
  }

  #dialAfter(delayMs: number, address: string, failures: number): void {
    if (this.#stopped) return;
    const dial = async () => {
      this.#waiting.delete(address);
      const steadyAtMs = performance.now() + STEADY_LINK_MS;
      const attempt = await this.#connect(address);
      const failed = attempt === "ended" && performance.now() > steadyAtMs ? 0 : failures + 1;
      const retryMs = attempt === "refused" ? REFUSED_RETRY_MS : Math.min(FIRST_RETRY_MS * 2 ** failed, LAST_RETRY_MS);
      if (failed >= MAX_TRIES_OF_LEARNED && !this.#named.includes(address)) this.#timers.delete(address);
      // The jitter stops two nodes from dialling each other in step.
      else this.#dialAfter(retryMs * (0.5 + Math.random()), address, failed);
    };
    this.#waiting.add(address);
    this.#timers.set(address, setTimeout(dial, delayMs));
  }
}
