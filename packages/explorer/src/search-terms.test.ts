import { expect, test } from "vitest";
import { abbreviates, guessesFor } from "./search-terms.ts";

test.for([
  ["1,200", "auction/1200 block/1200 validator/1200"],
  ["Block #007", "block/7"],
  ["slashes", "section/validators"],
  [`tx 0x${"AB".repeat(32)}`, `tx/${"ab".repeat(32)}`],
  ["ab".repeat(32), `tx/${"ab".repeat(32)} hash/${"ab".repeat(32)}`],
  ["Block A285B912", "hash/a285b912"],
  ["a285b912...03fe", "tx/a285b912…03fe hash/a285b912…03fe"],
  ["00285912", "auction/285912 block/285912 validator/285912 tx/00285912 hash/00285912"],
  ["a285b", ""],
  ["Dev0", "account/dev0"],
  ["sb1qw508…f3t4", "account/sb1qw508…f3t4"],
  ["…Xy7Abc", "peer/…Xy7Abc"],
  ["SB1QQQ", "account/sb1qqq"],
  ["/ip4/127.0.0.1/tcp/1/p2p/12D3KooWAbc", "peer/12D3KooWAbc"],
  ["4,294,967,296", ""],
  ["auction 4294967296", ""],
  ["-1", ""],
  ["", ""],
])("%j could name %j", ([text, expected]) => {
  const guesses = guessesFor(text).map(({ kind, id }) => `${kind}/${id}`);
  expect(guesses.join(" ")).toBe(expected);
});

test("a shortened id must match at both ends", () => {
  const shorts = ["abcd", "ab…ef", "…def", "abcd…", "bcd", "ab…ee", "abcdef0"];
  expect(shorts.filter((short) => abbreviates(short, "abcdef"))).toEqual(shorts.slice(0, 4));
});
