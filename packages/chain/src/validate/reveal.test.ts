import { expect, test } from "vitest";
import { ScriptedChain } from "../testing/scripted-chain.ts";
import { isSameReveal, OPENING, REVEAL } from "../types/bid.ts";
import { memoFault } from "../versions/transaction-limits.ts";

function packed(memo, params = {}) {
  const script = new ScriptedChain(params);
  script.mine({ pack: [script.commit(0, { memo })] });
  return { script, reveal: script.reveals()[0] };
}

test("a memo is sealed with the rest of the opening", () => {
  const { script, reveal } = packed("ab".repeat(64));
  for (const memo of [undefined, "ab".repeat(63), "ac".repeat(64)]) {
    expect(isSameReveal(reveal, { ...reveal, memo })).toBe(false);
    expect(() => script.mine({ reveals: [{ ...reveal, memo }] })).toThrow("does not open the commitment");
  }
  script.mine({ reveals: [reveal] });
  expect(script.blocks[1].block.reveals).toEqual([reveal]);
});

test("an empty memo is no memo, and keeps the bytes of rules version 2", () => {
  const [none, empty] = [packed(undefined), packed("")];
  expect(empty.script.chain.state.hash).toBe(none.script.chain.state.hash);
  expect([REVEAL.encode(empty.reveal).length, OPENING.encode(empty.reveal).length]).toEqual([104, 100]);
});

test("a memo has one encoding", () => {
  const { reveal } = packed(undefined);
  const revealWith = (...tail) => REVEAL.decode(Uint8Array.of(0xfe, ...REVEAL.encode(reveal), ...tail));
  const openingWith = (...tail) => OPENING.decode(Uint8Array.of(...OPENING.encode(reveal), ...tail));
  for (const decode of [revealWith, openingWith]) {
    expect(decode(2, 0, 255).memo).toBe("00ff");
    for (const tail of [[0], [2, 1], [1, 1, 1], [65, ...Array(65).fill(1)]]) {
      expect(() => decode(...tail)).toThrow(RangeError);
    }
  }
});

test("a memo that is too long is refused, as is any on an older chain", () => {
  const { genesis } = new ScriptedChain().rules;
  expect([64, 65].map((bytes) => memoFault(genesis, "00".repeat(bytes)))).toEqual([
    undefined,
    "the memo takes 65 bytes. Shorten it to 64.",
  ]);
  expect(() => packed("00".repeat(65))).toThrow("up to 64 bytes");
  const { script, reveal } = packed("00", { rulesVersion: 2 });
  expect(memoFault(script.rules.genesis, "00")).toContain("rules version 2, which has no memos");
  expect(() => script.mine({ reveals: [reveal] })).toThrow("takes no memos");
});
