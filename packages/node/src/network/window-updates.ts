/** The only code that reaches inside yamux. test/edges/window-updates.test.ts fails if a release no longer lets it. */
import type { Stream } from "@libp2p/interface";

/** A quarter of the smallest window, so a sender never waits for the update that is held back. */
const MIN_UPDATE_BYTES = 64 * 1024;

interface Internals {
  readonly recvWindow: number;
  readonly recvWindowCapacity: number;
  sendWindowUpdate(): void;
}

/** Yamux answers every frame with a window update, which doubles the packets that a vote costs. */
export function gatherWindowUpdates(stream: Stream & Partial<Internals>): void {
  const send = stream.sendWindowUpdate?.bind(stream);
  stream.sendWindowUpdate = () => {
    const { recvWindow = Infinity, recvWindowCapacity = 0 } = stream;
    if (recvWindow - recvWindowCapacity >= MIN_UPDATE_BYTES) send?.();
  };
}
