/** ABCI's socket protocol: each message has its length before it as a varint, and answers keep the requests' order. */
import { once } from "node:events";
import { createServer, type Socket } from "node:net";
import { BinaryReader, BinaryWriter } from "cosmjs-types/binary";
import { Request, Response } from "cosmjs-types/tendermint/abci/types";

/** Twice the largest block that our genesis lets CometBFT make. */
const MAX_MESSAGE_BYTES = 64 * 1024 * 1024;
const MAX_VARINT_BYTES = 5;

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

/** A broken connection is CometBFT's end, and no fault. One in `answer` is. */
export async function serveAbci(
  path: string,
  answer: (request: Request) => Promise<Response>,
  onFault: (error: Error) => void,
): Promise<{ close(): void }> {
  const sockets = new Set<Socket>();
  async function serve(socket: Socket): Promise<void> {
    for await (const message of messagesIn(socket)) {
      const response = await answer(Request.decode(message)).catch(onFault);
      if (!response || socket.destroyed) return;
      socket.write(BinaryWriter.create().bytes(Response.encode(response).finish()).finish());
    }
  }
  const server = createServer((socket) => {
    sockets.add(socket.on("error", () => {}));
    serve(socket)
      .catch(() => {})
      .finally(() => sockets.delete(socket.destroy()));
  });
  await once(server.listen(path), "listening");
  return {
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
