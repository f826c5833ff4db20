import { expect, test } from "vitest";
import { guessesFor } from "./search-terms.ts";

test.for([
  ["1,200", "auction/1200 block/1200 validator/1200"],
  ["Block #007", "block/7"],
  ["slashes", "section/validators"],
  [`tx 0x${"AB".repeat(32)}`, `tx/${"ab".repeat(32)} block/${"ab".repeat(32)}`],
  ["SB1QQQ", "account/sb1qqq"],
  ["/ip4/127.0.0.1/tcp/1/p2p/12D3KooWAbc", "peer/12D3KooWAbc"],
  ["4294967296", ""],
  ["-1", ""],
  ["", ""],
])("%j could name %j", ([text, expected]) => {
  const guesses = guessesFor(text).map(({ kind, id }) => `${kind}/${id}`);
  expect(guesses.join(" ")).toBe(expected);
});
