import type { Stream } from "@libp2p/interface";
import { type LengthPrefixedStream, lpStream } from "@libp2p/utils";
import { HANDSHAKE_TIMEOUT_MS, MAX_HELLO_BYTES, MAX_MESSAGE_BYTES, MAX_UNSENT_BYTES } from "./limits.ts";

export const PROTOCOL = "/softbid/1";

/** The peer did what no honest node does. */
export class PeerFault extends Error {}

export function frameOf(bytes: Uint8Array): Uint8Array {
  const frame = Buffer.allocUnsafe(4 + bytes.length);
  frame.writeUInt32BE(bytes.length);
  frame.set(bytes, 4);
  return frame;
}

/** One stream to one peer: a hello each way, then length-prefixed messages. */
export class Link {
  readonly stream: Stream;
  readonly #frames: LengthPrefixedStream<Stream>;
  #maxFrameBytes = MAX_HELLO_BYTES;

  constructor(stream: Stream) {
    this.stream = stream;
    this.#frames = lpStream(stream, {
      maxBufferSize: MAX_UNSENT_BYTES + MAX_MESSAGE_BYTES,
      lengthDecoder: (bytes) => {
        // A RangeError asks for another byte.
        if (bytes.length < 4) throw new RangeError();
        const length = bytes.getUint32(0, false);
        if (length === 0 || length > this.#maxFrameBytes) throw new PeerFault(`it sent a message of ${length} bytes`);
        return length;
      },
    });
  }

  async greet(ours: Uint8Array): Promise<Uint8Array> {
    this.send(frameOf(ours));
    const theirs = (await this.#frames.read({ signal: AbortSignal.timeout(HANDSHAKE_TIMEOUT_MS) })).subarray();
    this.#maxFrameBytes = MAX_MESSAGE_BYTES;
    return theirs;
  }

  /** Ends our side, and waits for a sign that the peer has read our hello. Hanging up sooner can lose it. */
  async part(): Promise<void> {
    const signal = AbortSignal.timeout(HANDSHAKE_TIMEOUT_MS);
    await this.stream.close({ signal }).catch(() => {});
    await this.#frames.read({ signal }).catch(() => {});
  }

  /** Takes a frame, so that one copy serves every peer. */
  send(frame: Uint8Array): void {
    if (this.stream.writeBufferLength > MAX_UNSENT_BYTES) return;
    try {
      this.stream.send(frame);
    } catch (error) {
      this.stream.abort(error as Error);
    }
  }

  async next(): Promise<Uint8Array> {
    return (await this.#frames.read()).subarray();
  }
}
