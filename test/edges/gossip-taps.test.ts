/** The rate limits rest on two of gossipsub's own methods. These fail when a new release no longer goes through them. */

import { expect, test, vi } from "vitest";
import { tap } from "../../packages/node/src/network/gossip-taps.ts";
import { eventually, startBareHost, TOPIC } from "./peers.ts";

async function publisherTo(watcher) {
  const [sender, receiver] = [await startBareHost(), await startBareHost(watcher)];
  const heard = [];
  receiver.services.gossip.addEventListener("gossipsub:message", ({ detail }) => heard.push(detail.msg.data.length));
  for (const host of [sender, receiver]) host.services.gossip.subscribe(TOPIC);
  await sender.dial(receiver.getMultiaddrs());
  await eventually(() => sender.services.gossip.getSubscribers(TOPIC).length).toBe(1);
  const publish = (bytes) => sender.services.gossip.publish(TOPIC, Buffer.alloc(bytes));
  return { id: sender.peerId.toString(), heard, publish };
}

test("the watcher sees each frame's size, and gossipsub never gets one that it refuses", async () => {
  const admitsFrame = vi.fn((_, bytes) => bytes < 2000);
  const { id, heard, publish } = await publisherTo({ admitsFrame });
  await publish(1000);
  await publish(3000);
  await eventually(() => admitsFrame.mock.calls.some(([peer, bytes]) => peer === id && bytes > 3000)).toBe(true);
  expect(heard).toEqual([1000]);
});

test("the watcher counts messages, and gossipsub never handles those that it refuses", async () => {
  let seen = 0;
  const { heard, publish } = await publisherTo({ admitsMessages: (_, count) => count === 0 || ++seen !== 2 });
  for (const bytes of [1, 2, 3]) await publish(bytes);
  await eventually(() => heard).toEqual([1, 3]);
});

test("a gossipsub without those methods is refused, rather than run with no limits", () => {
  expect(() => tap({ handleReceivedRpc() {} }, {})).toThrow("cannot be rate-limited");
});
