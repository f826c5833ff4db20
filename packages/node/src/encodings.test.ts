import {
  ACCOUNT,
  bitmap,
  blockHashOf,
  CERTIFIED_BLOCK,
  checkFinalBlock,
  decodeCertifiedBlock,
  FLOAT,
  InvalidBlockError,
  list,
  motionToSetParams,
  OPENING,
  SIGNED_AMOUNT,
  TERMS,
  TEXT,
  U16,
} from "@softbid/chain";
import { cheapCandidate, ScriptedChain } from "@softbid/chain/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { HELLO } from "./network/hello.ts";
import { MESSAGE } from "./replica/messages.ts";
import { Bench } from "./replica/testing/bench.ts";
import { BLOCK_DIGEST, digestOf } from "./store/digest.ts";
import { headOf, PLACE } from "./store/records.ts";
import { VALID, VOTES, WITNESS } from "./store/signing-store.ts";

const PARAMS = { mechanism: "plateau", blockSize: 1, droppedRevealsBps: 10_000 };

/** Two blocks, and a third in which every part and every list has something in it. */
function history() {
  const script = new ScriptedChain(PARAMS);
  const next = () => {
    const pack = [
      script.commit(0, { bid: 700_000n, amount: 5n }),
      script.commit(1, { bid: 3n, patience: 1, memo: "c0de" }),
      script.commit(1, { nonce: script.funds(1).nonce + 1 }),
    ];
    const reveals = script.reveals();
    const seen = { pending: pack, reveals: reveals.map(({ position }) => position) };
    return { pack, reveals: reveals.slice(0, 2), seen };
  };
  script.mine(next());
  script.mine(next());
  const acts = script.votesFor(motionToSetParams(script.rules.params, { entryFee: 9n }), [0]);
  return { script, certified: script.certify(script.seal({ ...next(), evidence: [script.evidence(0)], acts })) };
}

const { script, certified } = history();
const { block } = certified;
const { result, changes, next } = checkFinalBlock(script.chain, certified);
const value = blockHashOf(block.header);
const prevotes = script.certificate({ type: "prevote", round: 0, value });
const vote = script.vote(script.chain.proposer(1), { type: "proposal", round: 1, value });
const proposal = { vote, block, justification: prevotes };
const [statement] = block.statements;
const standing = { hasProposal: true, statements: [0, 31], prevotes: [9], precommits: [] };
const pieces = [{ validator: 0, hash: value, ciphertext: "bb".repeat(81) }];
const envelope = { head: block.pack[1], isDetached: true, lockedOpening: "aa".repeat(192), pieces };

const lineup = { type: "validators", keep: [0], add: [cheapCandidate(0).card] };
const settings = {
  mechanism: "plateau",
  ruleOptions: { a: 1 },
  blockSize: 1,
  entryFee: 2n,
  maxPatience: 3,
  blockTimeMs: 4,
};
const step = { validator: 1, attempt: 1 };
const acts = [
  ...[lineup, { type: "params", settings }].flatMap((motion) => script.votesFor(motion, [0])),
  script.act({ type: "dealing", ...step, commitments: ["aa".repeat(48)], shares: ["bb".repeat(80)] }),
  script.act({ type: "objection", ...step, against: 2 }),
];

const MESSAGES = [
  ...acts.map((act) => ({ type: "act", height: 3, act })),
  { type: "commitments", height: 3, commitments: block.pack },
  { type: "reveals", height: 3, reveals: block.reveals },
  { type: "want", height: 3, listing: { pending: statement.pending, reveals: statement.reveals } },
  { type: "statement", statement },
  { type: "proposal", proposal },
  { type: "vote", vote: script.vote(1) },
  { type: "evidence", evidence: block.evidence[0] },
  { type: "status", status: { height: 3, round: 1, validRound: 0, ...standing } },
  { type: "get-blocks", from: 1 },
  { type: "envelopes", height: 3, envelopes: [envelope] },
  { type: "receipts", validator: 1, receipts: [{ id: value, signature: vote.signature }] },
  { type: "pieces", height: 3, pieces: [{ position: 2, validator: 1, piece: "cc".repeat(33) }] },
  { type: "blocks", from: 3, encodedBlocks: [CERTIFIED_BLOCK.encode(certified)] },
];

/** Between them these hold every coder that reads from a peer, a client or a disk. */
const SAMPLES = [
  ...MESSAGES.map((message) => [`a ${message.type} message`, MESSAGE, message]),
  ["a hello", HELLO, { genesisHash: value, rulesVersion: 1, port: 9645, peers: ["/ip4/127.0.0.1/tcp/1", ""] }],
  ["an opening", OPENING, { recipient: "aa".repeat(20), amount: 1n, bid: 2n, tip: 3n, salt: value }],
  [
    "an opening with a memo",
    OPENING,
    { recipient: "aa".repeat(20), amount: 1n, bid: 2n, tip: 3n, salt: value, memo: "00" },
  ],
  ["a final block", CERTIFIED_BLOCK, certified],
  ["a block's result", script.rules.version.result, result],
  ["a block's digest", BLOCK_DIGEST, digestOf(block, result)],
  ["terms", TERMS, { a: 0, b: -1.5, c: Number.POSITIVE_INFINITY }],
  ["an account", ACCOUNT, changes.accounts[0]],
  ["a place", PLACE, { height: 3, position: 1 }],
  ["the head", headOf(script.rules.version), { height: 3, ledger: next.ledger }],
  ["saved votes", VOTES, { height: 3, votes: [vote], locked: { round: 0, value }, validAt: 7, witnessAt: 0 }],
  ["a saved proposal", VALID, { proposal, prevotes }],
  ["a saved statement", WITNESS, { statement, items: { commitments: block.pack, reveals: block.reveals } }],
];

const toHex = (bytes) => Buffer.from(bytes).toString("hex");

/** Random bytes seldom get past the first length, so most cases are a few edits away from a true encoding. */
function near(bytes) {
  const byte = fc.oneof(fc.constantFrom(0, 1, 2, 0x7f, 0x80, 0xff), fc.nat(255));
  const at = fc.noBias(fc.nat(bytes.length));
  const overwrite = fc.tuple(at, fc.constant(1), fc.tuple(byte));
  const resize = fc.tuple(at, fc.constantFrom(0, 1, 4, bytes.length), fc.array(byte, { maxLength: 4 }));
  const edits = fc.array(fc.oneof({ arbitrary: overwrite, weight: 3 }, resize), { minLength: 1, maxLength: 3 });
  const edited = edits.map((chosen) =>
    Uint8Array.from(chosen.reduce((all, [start, count, added]) => all.toSpliced(start, count, ...added), [...bytes])),
  );
  return fc.oneof({ arbitrary: edited, weight: 9 }, fc.uint8Array({ maxLength: 2 * bytes.length, size: "max" }));
}

/** Random edits could miss the one byte that is a flag or a tag. */
function* eachByteFlipped(bytes, masks) {
  for (const [at, byte] of bytes.entries())
    for (const mask of masks) yield Uint8Array.from(bytes).with(at, byte ^ mask);
}

function decoded(coder, bytes) {
  try {
    return coder.decode(bytes);
  } catch (error) {
    // A TypeError would be a slip of the decoder's, and not a refusal.
    if (!(error instanceof Error) || error instanceof TypeError) throw error;
    return undefined;
  }
}

describe.each(SAMPLES)("%s", (_, coder, sample) => {
  const bytes = coder.encode(sample);

  test("reads back as it was written", () => {
    const plain = (value) =>
      value.encodedBlocks ? { ...value, encodedBlocks: value.encodedBlocks.map(toHex) } : value;
    expect(plain(coder.decode(bytes))).toEqual(plain(sample));
  });

  test("is read only from the bytes that it would be written as", () => {
    const outcomes = new Set();
    const isCanonical = (input) => {
      const value = decoded(coder, input);
      outcomes.add(value === undefined ? "refused" : "read");
      return value === undefined || Buffer.compare(coder.encode(value), input) === 0;
    };
    fc.assert(fc.property(near(bytes), isCanonical), { seed: 1, numRuns: 300 });
    expect([...eachByteFlipped(bytes, [0x02, 0x80])].filter((input) => !isCanonical(input)).map(toHex)).toEqual([]);
    expect(outcomes).toEqual(new Set(["refused", "read"]));
  });
});

test("no byte of a final block can change and leave it valid", () => {
  const faults = new Set();
  for (const input of eachByteFlipped(CERTIFIED_BLOCK.encode(certified), [0x01])) {
    try {
      checkFinalBlock(script.chain, decodeCertifiedBlock(input));
      faults.add("none");
    } catch (error) {
      faults.add(error instanceof InvalidBlockError ? error.message : error);
    }
  }
  expect([...faults].sort()).toEqual([
    "it cannot be decoded",
    "its certificate is not valid",
    "its contents do not match its header",
  ]);
});

test("a validator that hears any message that decodes neither throws nor leaves the true chain", () => {
  const bench = new Bench(4, PARAMS);
  const node = bench.add("node", 1);
  node.disk.blocks = [...script.blocks];
  node.restart();
  node.replica.peerUp("peer");
  const verdicts = new Set();
  const inputs = fc.oneof(...MESSAGES.map((message) => near(MESSAGE.encode(message))));
  const property = fc.property(inputs, (input) => {
    const message = decoded(MESSAGE, input);
    if (message) verdicts.add(node.hear("peer", message));
    bench.time.run(5);
    expect([block.header.parent, value]).toContain(node.replica.chain.state.hash);
    if (node.height === 3) {
      node.disk.blocks = [...script.blocks];
      node.restart();
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
  expect([...verdicts]).toEqual(expect.arrayContaining(["accept", "ignore", "reject"]));
});

describe("the bytes", () => {
  const ONE = "3ff0000000000000";

  test.each([
    ["a negative amount", SIGNED_AMOUNT, -2n, `${"ff".repeat(15)}fe`],
    ["a list", list(U16, 2), [1, 258], "0000000200010102"],
    ["a bitmap", bitmap(10), [0, 2, 9], "000000020502"],
    ["terms, in order of name", TERMS, { b: 1, a: -0 }, `020161${"00".repeat(8)}0162${ONE}`],
  ])("of %s are fixed", (_, coder, value, expected) => {
    expect(toHex(coder.encode(value))).toBe(expected);
  });

  test.each([
    ["a list past its limit", list(U16, 2), "00000003000100020003", "limit of 2"],
    ["a list that claims four billion items", list(U16, 2), "ffffffff", "limit of 2"],
    ["a padded bitmap", bitmap(10), "000000020500", "zero byte"],
    ["a bitmap past its limit", bitmap(10), "000000020504", "below 10"],
    ["NaN", FLOAT, "7ff8000000000001", "NaN"],
    ["terms out of order", TERMS, `020162${ONE}0161${ONE}`, "out of order"],
    ["a term twice", TERMS, `020161${ONE}0161${ONE}`, "repeat"],
    ["a term of negative zero", TERMS, "0101618000000000000000", "negative zero"],
    ["text with an escape code", TEXT, "011b", "printable"],
  ])("of %s are refused", (_, coder, input, fault) => {
    expect(() => coder.decode(Buffer.from(input, "hex"))).toThrow(fault);
  });
});
