import type { Stream } from "@libp2p/interface";
import { type ByteStream, byteStream } from "@libp2p/utils";
import { HANDSHAKE_TIMEOUT_MS, MAX_HELLO_BYTES, MAX_MESSAGE_BYTES, MAX_UNSENT_BYTES } from "./limits.ts";
import { gatherWindowUpdates } from "./window-updates.ts";

export const PROTOCOL = "/softbid/1";
const LENGTH_BYTES = 4;

/** The peer did what no honest node does. */
export class PeerFault extends Error {}

export function frameOf(bytes: Uint8Array): Uint8Array {
  const frame = Buffer.allocUnsafe(LENGTH_BYTES + bytes.length);
  frame.writeUInt32BE(bytes.length);
  frame.set(bytes, LENGTH_BYTES);
  return frame;
}

/** One stream to one peer: a hello each way, then length-prefixed messages. */
export class Link {
  readonly stream: Stream;
  readonly #bytes: ByteStream<Stream>;
  #maxFrameBytes: number;

  constructor(stream: Stream, maxFrameBytes = MAX_HELLO_BYTES) {
    this.#maxFrameBytes = maxFrameBytes;
    this.stream = stream;
    this.#bytes = byteStream(stream, { maxBufferSize: MAX_UNSENT_BYTES + MAX_MESSAGE_BYTES });
    gatherWindowUpdates(stream);
  }

  async greet(ours: Uint8Array): Promise<Uint8Array> {
    this.send(frameOf(ours));
    const theirs = await this.next(AbortSignal.timeout(HANDSHAKE_TIMEOUT_MS));
    this.#maxFrameBytes = MAX_MESSAGE_BYTES;
    return theirs;
  }

  /** Ends our side, and waits for a sign that the peer has read our hello. Hanging up sooner can lose it. */
  async part(): Promise<void> {
    const signal = AbortSignal.timeout(HANDSHAKE_TIMEOUT_MS);
    await this.stream.close({ signal }).catch(() => {});
    await this.next(signal).catch(() => {});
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

  async next(signal?: AbortSignal): Promise<Uint8Array> {
    const length = (await this.#read(LENGTH_BYTES, signal)).getUint32(0, false);
    if (length === 0 || length > this.#maxFrameBytes) throw new PeerFault(`it sent a message of ${length} bytes`);
    return (await this.#read(length, signal)).subarray();
  }

  async #read(bytes: number, signal?: AbortSignal) {
    const read = await this.#bytes.read({ bytes, signal });
    if (!read) throw new Error("the stream has ended");
    return read;
  }
}
