import { expect, test } from "vitest";
import { ScriptedChain } from "../testing/scripted-chain.ts";
import { addsUp, supplyOf } from "./supply.ts";

function granting(script, balances) {
  const grants = balances.map((balance, user) => ({ address: script.users[user].address, balance }));
  return [0, 1, 2].map((validator) => script.statement(validator, validator === 1 ? { grants } : {}));
}

test("a grant sets a balance up or down, leaves deposits alone, and the supply still adds up", () => {
  const script = new ScriptedChain({ grants: true, maxBid: 100n }, [500n, 500n]);
  script.mine({ pack: [script.commit(1)], statements: granting(script, [7000n, 0n]) });
  expect([script.funds(0), script.funds(1)]).toEqual([
    { balance: 7000n, locked: 0n, nonce: 0 },
    { balance: 0n, locked: 100n, nonce: 1 },
  ]);
  expect(addsUp(supplyOf(script.chain))).toBe(true);
});

test.each([
  [{}, 1n],
  [{ grants: true }, 10n ** 30n + 1n],
])("a chain with %o refuses a grant of %i", (params, balance) => {
  const script = new ScriptedChain(params);
  expect(() => script.mine({ statements: granting(script, [balance]) })).toThrow("a statement is not valid");
});
