import { expect, test } from "vitest";
import { messagesIn } from "./abci-server.ts";

async function read(bytes, chunkSize) {
  const chunks = Array.from({ length: Math.ceil(bytes.length / chunkSize) }, (_, at) =>
    Buffer.from(bytes.slice(at * chunkSize, (at + 1) * chunkSize)),
  );
  const messages = [];
  for await (const message of messagesIn(chunks)) messages.push([...message]);
  return messages;
}

test.each([1, 2, 3, 7, 1000])("messages are found in chunks of %i bytes", async (chunkSize) => {
  const long = Array(300).fill(0xff);
  // 300 is AC 02 as a varint.
  expect(await read([2, 7, 8, 0, 0xac, 0x02, ...long, 1, 9, 5, 1], chunkSize)).toEqual([[7, 8], [], long, [9]]);
});

test.each([[[0x81, 0x80, 0x80, 0x20]], [Array(6).fill(0x80)]])(
  "the length %j is refused before its message",
  async (bytes) => {
    await expect(read(bytes, 1)).rejects.toThrow("longer than 67108864 bytes");
  },
);
