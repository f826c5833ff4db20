import { expect, test, vi } from "vitest";
import { frameOf } from "../../packages/node/src/network/link.ts";
import { MESSAGE } from "../../packages/node/src/replica/messages.ts";
import { eventually, rawPeerOf, startNetwork } from "./peers.ts";

test("small messages get no window update each, and those that fill the window many times over all arrive", async () => {
  const node = await startNetwork();
  const { direct } = await rawPeerOf(node);
  await eventually(() => node.peers.size).toBe(1);
  const updates = vi.spyOn(direct, "handleWindowUpdate");
  const send = (bytes) =>
    direct.send(frameOf(MESSAGE.encode({ type: "blocks", from: 1, encodedBlocks: [Buffer.alloc(bytes)] })));

  for (let sent = 1; sent <= 10; sent++) {
    send(100);
    await eventually(() => node.messages.length).toBe(sent);
  }
  expect(updates.mock.calls.length).toBeLessThan(3);

  for (let sent = 0; sent < 200; sent++) send(10_000);
  await eventually(() => node.messages.length).toBe(210);
});
