/** ABCI's socket protocol: each message has its length before it as a varint, and answers keep the requests' order. */
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { createServer, type Socket } from "node:net";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { BinaryReader, BinaryWriter } from "cosmjs-types/binary";
import { Request, Response } from "cosmjs-types/tendermint/abci/types";
import { writeFaultAt } from "../../folder/file-faults.ts";

/** Twice the largest block that our genesis lets CometBFT make. */
const MAX_MESSAGE_BYTES = 64 * 1024 * 1024;
const MAX_VARINT_BYTES = 5;
/** A socket's whole path may have 103 bytes on macOS and 107 on Linux, and a longer one is cut short in silence. */
const MAX_TMPDIR_BYTES = 76;
/** For consensus, the mempool, queries and snapshots. CometBFT opens them as it starts, and never again. */
const CONNECTIONS = 4;

export interface AbciServer {
  readonly path: string;
  /** Resolves once CometBFT has connected, or on closing. Nothing is on disk from then on, so a kill leaves nothing behind. */
  readonly connected: Promise<unknown>;
  close(): void;
}

export async function* messagesIn(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let waiting: Buffer[] = [];
  let size = 0;
  let needed = 1;
  for await (const chunk of chunks) {
    waiting.push(chunk);
    size += chunk.length;
    while (size >= needed) {
      const bytes = waiting.length === 1 ? waiting[0] : Buffer.concat(waiting);
      const start = bytes.subarray(0, MAX_VARINT_BYTES).findIndex((byte) => byte < 0x80) + 1;
      const length = start > 0 ? new BinaryReader(bytes).uint32() : size;
      if (length > MAX_MESSAGE_BYTES || (start === 0 && size >= MAX_VARINT_BYTES)) {
        throw new RangeError(`an ABCI message is longer than ${MAX_MESSAGE_BYTES} bytes`);
      }
      needed = start > 0 ? start + length : size + 1;
      waiting = [bytes];
      if (size < needed) break;
      yield bytes.subarray(start, needed);
      waiting = [bytes.subarray(needed)];
      size -= needed;
      needed = 1;
    }
  }
}

/** Whoever can reach the socket can decide blocks, so it lies in a folder that only we can enter. */
function makeSocketFolder(): string {
  const chosen = resolve(tmpdir());
  const isUsable = Buffer.byteLength(chosen) <= MAX_TMPDIR_BYTES && existsSync(chosen) && !writeFaultAt(chosen);
  return mkdtempSync(join(isUsable ? chosen : "/tmp", "softbid-abci-"));
}

/** Serves one run of CometBFT. A broken connection is its end, and no fault. One in `answer` is. */
export async function serveAbci(
  answer: (request: Request) => Promise<Response>,
  onFault: (error: Error) => void,
): Promise<AbciServer> {
  const sockets = new Set<Socket>();
  async function serve(socket: Socket): Promise<void> {
    for await (const message of messagesIn(socket)) {
      const response = await answer(Request.decode(message)).catch(onFault);
      if (!response || socket.destroyed) return;
      socket.write(BinaryWriter.create().bytes(Response.encode(response).finish()).finish());
    }
  }
  const folder = makeSocketFolder();
  const path = join(folder, "socket");
  const { promise: connected, resolve: onConnected } = Promise.withResolvers<void>();
  const server = createServer((socket) => {
    sockets.add(socket.on("error", () => {}));
    serve(socket)
      .catch(() => {})
      .finally(() => socket.destroy());
    if (sockets.size === CONNECTIONS) stopListening();
  });
  function stopListening(): void {
    server.close();
    rmSync(folder, { recursive: true, force: true });
    onConnected();
  }
  await once(server.listen(path), "listening").catch((error) => {
    stopListening();
    throw error;
  });
  return {
    path,
    connected,
    close() {
      stopListening();
      for (const socket of sockets) socket.destroy();
    },
  };
}
