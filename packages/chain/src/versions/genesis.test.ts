import { signatures } from "@softbid/crypto";
import { describe, expect, test } from "vitest";
import { InvalidInputError } from "../encoding/validate.ts";
import { cheapCandidate, cheapChain } from "../testing/cheap-chain.ts";
import { parseCard, signCard } from "../types/card.ts";
import { resolveParams } from "./default-params.ts";
import { genesisFromJson, genesisHashOf, genesisToJson } from "./genesis.ts";

function messageOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(InvalidInputError);
    return error.message;
  }
}

describe("parameters", () => {
  test("the money follows from the block size and the bid cap", () => {
    const params = resolveParams({ mechanism: "first-price", blockSize: 3, maxBid: "200", deposit: undefined });
    expect(params).toMatchObject({ deposit: 200n, blockReward: 200n, stake: 60_000n, minStake: 30_000n });
  });

  test("the default penalty exceeds k bid caps, even at the minimum stake", () => {
    const { minStake, slashBps, blockSize, maxBid } = resolveParams();
    expect((minStake * BigInt(slashBps)) / 10_000n).toBeGreaterThan(BigInt(blockSize) * maxBid);
  });

  test("the default reward covers the lowest revenue, L·k·(2c − 1)/4 bid caps, with one cap to spare", () => {
    const ruleOptions = { L: 2, c: 0.25, trackC: 0 };
    // 2.5 caps, and a unit for rounding.
    expect(resolveParams({ blockSize: 10, maxBid: 1000, ruleOptions }).blockReward).toBe(3501n);
  });

  test.each([
    [{ blockSize: 0 }, /blockSize: .*>=1\.$/],
    [{ blockSize: 1.5 }, /blockSize: .*int/],
    [{ maxPack: 20_001 }, /maxPack: .*<=20000\.$/],
    [{ slashBps: 10_001 }, /slashBps: .*<=10000\.$/],
    [{ maxBid: "1e6" }, /maxBid: expected a whole number of base units/],
    [{ maxBid: "1000000000001" }, /maxBid: .*<=1000000000000\.$/],
    [{ stake: -1 }, /stake: .*>=0\.$/],
    [{ blame: "paper" }, /blame: .*"witnessed"\|"literal"/],
    [{ chainId: "two words" }, /chainId: expected up to 64 letters/],
    [{ blocksize: 5 }, /Unrecognized key: "blocksize"/],
    [{ mechanism: "dutch" }, /unknown mechanism "dutch"\. Use one of bayesian, .*\.$/],
    [{ ruleOptions: { q: 1 } }, /unknown option "q"\. Use m, /],
    [{ mechanism: "burning-second-price", blockSize: 1 }, /block size of at least 2/],
    [null, /expected object/],
  ])("%j is refused", (input, expected) => {
    const message = messageOf(() => resolveParams(input));
    expect(message).toMatch(/^invalid chain parameter: /);
    expect(message).toMatch(expected);
  });

  test("a refusal stays one short, plain line whatever it quotes", () => {
    const message = messageOf(() => resolveParams({ [`a\nb\u001b[2J${"c".repeat(5000)}`]: 1 }));
    expect(message).toMatch(/^[ -~]{1,400}$/);
  });
});

describe("a genesis from cards", () => {
  const cards = [1, 2].map((number) => {
    const secretKey = `0${number}`.repeat(32);
    const fields = { ...cheapCandidate(number).card, publicKey: signatures.publicKeyOf(secretKey) };
    return signCard(signatures, fields, secretKey);
  });
  const json = { ...genesisToJson(cheapChain(1, [5n], { fromCards: true }).rules.genesis), validators: cards };
  const read = (change) => genesisFromJson(JSON.parse(JSON.stringify({ ...json, ...change })), "genesis");

  test("survives JSON, and has a hash that covers the cards and the engine", () => {
    expect(genesisToJson(read())).toEqual(json);
    const moved = signCard(signatures, { ...cards[0], cometPort: 1 }, "01".repeat(32));
    const changes = [{}, { engine: "cometbft" }, { validators: [moved, cards[1]] }];
    expect(new Set(changes.map((change) => genesisHashOf(read(change)))).size).toBe(3);
  });

  test("is refused with an edited card, or with one card twice", () => {
    expect(() => read({ validators: [cards[0], { ...cards[1], cometPort: 1 }] })).toThrow("card of validator 1");
    expect(() => read({ validators: [cards[0], cards[0]] })).toThrow("list each validator once");
    expect(() => parseCard({ ...cards[0], cometPort: 1 }, "card.json")).toThrow(
      "card.json: its signature does not match",
    );
  });
});

describe("a genesis", () => {
  const { genesis } = cheapChain(2, [5n, 10n ** 30n], { ruleOptions: { m: 3, c: 0.25 } }).rules;
  const json = JSON.parse(JSON.stringify(genesisToJson(genesis)));
  const withParams = (params) => ({ params: { ...json.params, ...params } });
  const hashWith = (change) => genesisHashOf(genesisFromJson({ ...json, ...change }, "genesis"));

  test("survives JSON, in any order of keys", () => {
    expect(genesisFromJson(json, "genesis")).toEqual(genesis);
    expect(hashWith(withParams({ ruleOptions: { c: 0.25, m: 3 } }))).toBe(genesisHashOf(genesis));
  });

  test("of rules version 1 is written without the parameters of version 2", () => {
    const old = cheapChain(2, [5n], { rulesVersion: 1 }).rules.genesis;
    expect(Object.keys(genesisToJson(old).params)).toHaveLength(20);
    expect(genesisFromJson(genesisToJson(old), "genesis")).toEqual(old);
  });

  test("has a hash that covers every parameter, validator and account", () => {
    const others = {
      chainId: "x",
      mechanism: "soft-second-price",
      ruleOptions: {},
      blame: "literal",
      deposit: 10 ** 7,
      entryFee: 1,
      grants: true,
      maxPatience: 1,
    };
    const changes = [
      {},
      ...Object.entries(json.params).map(([name, value]) => withParams({ [name]: others[name] ?? value - 1 })),
      withParams({ ruleHash: "aa".repeat(32) }),
      withParams({ ruleHash: "aa".repeat(32), ruleTakesSizes: true }),
      { validators: json.validators.map((keys, index) => ({ ...keys, encryptionKey: `a${index}`.repeat(32) })) },
      { beaconKey: "aa".repeat(48) },
      { validators: json.validators.toReversed() },
      { accounts: json.accounts.slice(1) },
    ];
    expect(new Set(changes.map(hashWith)).size).toBe(31);
  });

  test.each([
    [{ rulesVersion: 4 }, "rulesVersion: this release follows rules up to version 3. Upgrade softbid."],
    [{ rulesVersion: 1 }, 'params: Unrecognized keys: "entryFee"'],
    [{ rulesVersion: 2 }, 'params: Unrecognized key: "maxPatience"'],
    [withParams({ ruleTakesSizes: true }), "ruleTakesSizes is only for a rule from a file."],
    [
      { validators: json.validators.with(1, { ...json.validators[1], encryptionKey: "aa".repeat(32) }) },
      "give every validator an encryptionKey, or none.",
    ],
    [withParams({ deposit: "999999" }), "the deposit must cover the bid cap. Raise deposit, or lower maxBid."],
    [withParams({ stake: "9", minStake: "10" }), "every validator would start below the minimum stake."],
    [withParams({ mechanism: "dutch" }), 'unknown mechanism "dutch"'],
    [withParams({ ruleOptions: { m: -1 } }), "m must be"],
    [withParams({ maxPack: undefined }), "params.maxPack: "],
    [{ beaconKey: "AA".repeat(48) }, "beaconKey: expected 96 lower-case hex digits."],
    [{ validators: [] }, "validators: "],
    [{ validators: Array(33).fill(json.validators[0]) }, "validators: "],
    [{ validators: [json.validators[0], json.validators[0]] }, "list each validator once."],
    [{ accounts: [json.accounts[0], json.accounts[0]] }, "list each account once."],
    [{ accounts: [{ address: "sb1qqq", balance: "1" }] }, 'accounts.0.address: "sb1qqq" is not an address'],
    [{ accounts: [{ ...json.accounts[0], balance: `${10n ** 30n + 1n}` }] }, "accounts.0.balance: "],
  ])("is refused with its fault (%#)", (change, expected) => {
    expect(messageOf(() => hashWith(change))).toContain(`genesis: ${expected}`);
  });
});
