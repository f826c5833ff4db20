import { paramsToJson } from "@softbid/chain";
import { ScriptedChain } from "@softbid/chain/testing";
import { expect, test } from "vitest";
import { castVote } from "./vote.ts";

/** What validator 0 is told that it signs, through a node that hides validator 2 and misstates the entry fee. */
async function toldFor(change) {
  const { rules, chain, validators } = new ScriptedChain({ hasEscrow: true, mechanism: "first-price" });
  const answers = {
    status: { height: 0, motionsPassed: 0, params: paramsToJson({ ...rules.params, entryFee: 777n }) },
    validators: chain.validators.members.filter(({ index }) => index !== 2),
    votes: [],
  };
  const node = { call: async (method) => answers[method] ?? Promise.reject(new Error("hung up")) };
  const told = [];
  const cast = castVote(node, rules, validators[0].secretKey, change, 10, (motion) => told.push(motion));
  await expect(cast).rejects.toThrow("hung up");
  return told;
}

test("a voter is told all that it signs, with what came from the node", async () => {
  expect(await toldFor({ remove: [3] })).toEqual(["keep only validators 0, 1"]);
  expect(await toldFor({ set: { blockSize: 20 } })).toEqual([
    expect.stringMatching(
      /^mechanism=first-price ruleOptions=\{\} blockSize=20 entryFee=777 maxPatience=\d+ blockTimeMs=\d+$/,
    ),
  ]);
});
