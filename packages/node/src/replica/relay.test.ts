import { describe, expect, test } from "vitest";
import { Bench } from "./testing/bench.ts";

/** A lone validator that has packed one bid and waits for its reveal, with a second bid yet to come. */
function setUp() {
  const bench = new Bench(1);
  const [node] = bench.addValidators();
  const [packed, next] = [0, 1].map((nonce) => bench.bid(bench.chain.users[0], nonce));
  node.replica.bids.submitCommitment(packed.commitment);
  bench.time.run(5000, () => node.disk.blocks.length === 1);
  for (const peer of ["racer", "neighbour"]) node.replica.peerUp(peer);
  const { bids } = node.replica;
  const reveal = { position: 0, ...packed.opening };
  const kinds = {
    commitments: { item: next.commitment, submit: () => bids.submitCommitment({ ...next.commitment }) },
    reveals: { item: reveal, submit: () => bids.submitReveal(1, { ...reveal }) },
  };
  return { time: bench.time, node, kinds };
}

describe.each(["commitments", "reveals"])("%s that a peer has sent ahead on the direct stream", (type) => {
  function raced() {
    const { time, node, kinds } = setUp();
    const message = (...more) => ({ type, height: 2, [type]: [{ ...kinds[type].item }, ...more] });
    node.replica.receive({ peer: "racer", message: message() });
    return { time, node, message, ...kinds[type] };
  }

  test("are still passed on when the gossip brings them, and only once", () => {
    const { node, message } = raced();
    expect([node.hear("neighbour", message()), node.hear("neighbour", message())]).toEqual(["accept", "ignore"]);
  });

  test("are still gossiped when a client brings them, and only once", () => {
    const { time, node, submit } = raced();
    const timesSent = () => {
      expect(submit()).toBeUndefined();
      time.run(10);
      return node.takeSent(type).filter(({ to }) => to === "neighbour").length;
    };
    expect([timesSent(), timesSent()]).toEqual([1, 0]);
  });

  test("carry no forgery along with them", () => {
    const { node, message, item } = raced();
    expect(node.hear("racer", message({ ...item, nonce: 2, bid: 1n }))).toBe("reject");
  });
});
