import type { Stream } from "@libp2p/interface";
import { type LengthPrefixedStream, lpStream } from "@libp2p/utils";
import { HELLO, type Hello } from "./hello.ts";
import {
  BURST_SECONDS,
  BYTES_PER_SECOND,
  HANDSHAKE_TIMEOUT_MS,
  MAX_HELLO_BYTES,
  MAX_MESSAGE_BYTES,
  MAX_UNSENT_BYTES,
  MESSAGES_PER_SECOND,
} from "./limits.ts";
import { RateLimit } from "./rate-limit.ts";

export const PROTOCOL = "/softbid/1";

/** The peer did what no honest node does. */
export class PeerFault extends Error {}

/** One stream to one peer: a hello each way, then length-prefixed messages. */
export class Link {
  readonly stream: Stream;
  readonly #frames: LengthPrefixedStream<Stream>;
  readonly #messageRate = new RateLimit(MESSAGES_PER_SECOND, BURST_SECONDS);
  readonly #byteRate = new RateLimit(BYTES_PER_SECOND, BURST_SECONDS);
  #maxFrameBytes = MAX_HELLO_BYTES;

  constructor(stream: Stream) {
    this.stream = stream;
    this.#frames = lpStream(stream, {
      maxBufferSize: MAX_UNSENT_BYTES + MAX_MESSAGE_BYTES,
      lengthEncoder: (length) => Uint8Array.of(length >>> 24, length >>> 16, length >>> 8, length),
      lengthDecoder: (bytes) => {
        // A RangeError asks for another byte.
        if (bytes.length < 4) throw new RangeError();
        const length = bytes.getUint32(0, false);
        if (length === 0 || length > this.#maxFrameBytes) throw new PeerFault(`it sent a message of ${length} bytes`);
        return length;
      },
    });
  }

  async greet(ours: Hello): Promise<Hello> {
    this.send(HELLO.encode(ours));
    const theirs = HELLO.decode(
      (await this.#frames.read({ signal: AbortSignal.timeout(HANDSHAKE_TIMEOUT_MS) })).subarray(),
    );
    this.#maxFrameBytes = MAX_MESSAGE_BYTES;
    return theirs;
  }

  send(bytes: Uint8Array): void {
    if (this.stream.writeBufferLength > MAX_UNSENT_BYTES) return;
    const frame = Buffer.allocUnsafe(4 + bytes.length);
    frame.writeUInt32BE(bytes.length);
    frame.set(bytes, 4);
    try {
      this.stream.send(frame);
    } catch (error) {
      this.stream.abort(error as Error);
    }
  }

  async next(): Promise<Uint8Array> {
    return (await this.#frames.read()).subarray();
  }

  /** Counts a message, whether it came on this stream or by gossip. */
  charge(bytes: Uint8Array): void {
    const nowMs = performance.now();
    if (!this.#messageRate.allows(1, nowMs) || !this.#byteRate.allows(bytes.length, nowMs)) {
      throw new PeerFault("it sent faster than the rate limit");
    }
  }
}
