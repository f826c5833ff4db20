import type { DevnetStatus, ParamsView, StatusView, SupplyView } from "@softbid/client/rpc";
import { html, nothing } from "lit-html";
import { describeFaults } from "../faults.ts";
import { counted, whole } from "../format.ts";
import { call } from "../node.ts";
import type { Loader } from "../page.ts";
import { card, code, facts, heading } from "../parts/layout.ts";
import { validatorLink } from "../parts/links.ts";
import { aboutRule, labelledTerms } from "../rules.ts";

const supplyFacts = (supply: SupplyView, { grants }: ParamsView) => html`
  <p>The first two add up to the last four after every block. ${grants ? html`Gifts are what <code>setBalance</code> has added.` : nothing}</p>
  <div class="amounts">${facts(
    ["At genesis", whole(supply.genesis)],
    [grants ? "Rewards and gifts" : "Block rewards", whole(supply.rewards)],
    ["In balances", whole(supply.balances)],
    ["Locked in deposits", whole(supply.locked)],
    ["Staked", whole(supply.staked)],
    ["Burnt", whole(supply.burnt)],
  )}</div>`;

const MINING = { timed: "On a timer", manual: "On request", auto: "While a bid is open" };

const nodeFacts = ({ validator, peers, round, nativeCrypto, genesisHash, rulesVersion, maxSlots }: StatusView) =>
  facts(
    ["Role", validator === null ? "Follower" : validatorLink(validator)],
    ["Peers", whole(peers)],
    ["Consensus round", whole(round)],
    ["Rules", `Version ${rulesVersion}, with ${maxSlots > 1 ? "up to " : ""}${counted(maxSlots, "slot")} a transfer`],
    ["Signature checks", nativeCrypto ? "Native" : "JavaScript, which is slower"],
    ["Genesis hash", code(genesisHash)],
  );

const devnetFacts = ({ mining, reverts, faults }: DevnetStatus) =>
  facts(
    ["Blocks come", MINING[mining]],
    ["Reverts", whole(reverts.count)],
    ["Faults in force", describeFaults(faults).join(" ") || "None"],
    faults.followers.length > 0 && [
      "Followers",
      faults.followers.map(({ node, rpc }) => `Node ${node} at ${rpc}`).join(", "),
    ],
  );

function ruleFacts(params: ParamsView) {
  const options = labelledTerms(params.ruleOptions, aboutRule(params));
  return facts(
    ["Name", params.mechanism],
    params.ruleHash !== undefined && ["Hash of its file", code(params.ruleHash)],
    ...(options.length > 0 ? options : [["Options", "The defaults"] as const]),
  );
}

function parameterFacts({
  chainId,
  blame,
  grants,
  mechanism,
  ruleOptions,
  ruleHash,
  ruleTakesSizes,
  ...numbers
}: ParamsView) {
  const texts = Object.entries({ chainId, blame, grants: `${grants}` });
  return html`
    <p>These are the names that <code>--params</code> takes.</p>
    <div class="columns">${facts(...texts, ...Object.entries(numbers).map(([name, value]) => [name, whole(value)] as const))}</div>`;
}

export const loadChain: Loader = async () => {
  const supply = await call("supply");
  return {
    title: "Chain",
    changes: "with-each-block",
    view: (_query, status) => html`
      ${heading("Chain")}
      <div class="pair">${card("Supply", supplyFacts(supply, status.params))}${card("This node", nodeFacts(status))}</div>
      <div class="pair">
        ${card("Fee rule", ruleFacts(status.params))}
        ${status.devnet ? card("This devnet", devnetFacts(status.devnet)) : nothing}
      </div>
      ${card("Parameters", parameterFacts(status.params))}`,
  };
};
