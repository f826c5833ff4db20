import { expect, test } from "vitest";
import { ScriptedChain } from "../testing/scripted-chain.ts";

const OFFENCE = { type: "precommit", height: 1, round: 7, validator: 3 };

function slashedAfter(script, lists) {
  const statements = lists.map((accusations, validator) => script.statement(validator, { accusations }));
  return script.mine({ statements }).slashes.map(({ validator, reason }) => `${validator} ${reason}`);
}

test("f + 1 accusations slash as evidence does, and only once", () => {
  const [accused, proved] = [new ScriptedChain(), new ScriptedChain()];
  expect(slashedAfter(accused, [[OFFENCE], [OFFENCE], []])).toEqual(["3 double-sign"]);
  proved.mine({ evidence: [proved.evidence(3, OFFENCE)] });
  expect(accused.chain.state.ledger).toEqual(proved.chain.state.ledger);
  expect(slashedAfter(accused, [[OFFENCE], [OFFENCE], [OFFENCE]])).toEqual([]);
});

test.each([
  ["one validator's, however often it repeats it", [[OFFENCE, OFFENCE], [], []]],
  ["two that differ", [[OFFENCE], [{ ...OFFENCE, round: 8 }], []]],
  ["one of a stranger", Array(3).fill([{ ...OFFENCE, validator: 4 }])],
  ["one from the future", Array(3).fill([{ ...OFFENCE, height: 2 }])],
])("an accusation slashes nobody if it is %s", (_, lists) => {
  expect(slashedAfter(new ScriptedChain(), lists)).toEqual([]);
});
