import type { ParamsView, StatusView, SupplyView } from "@softbid/client/views";
import { html } from "lit-html";
import { whole } from "../format.ts";
import type { Loader } from "../page.ts";
import { card, code, facts, heading } from "../parts/layout.ts";
import { validatorLink } from "../parts/links.ts";
import { call } from "../rpc/call.ts";

const supplyFacts = (supply: SupplyView) => html`
  <p>The first two add up to the last four after every block.</p>
  <div class="amounts">${facts(
    ["At genesis", whole(supply.genesis)],
    ["Block rewards", whole(supply.rewards)],
    ["In balances", whole(supply.balances)],
    ["Locked in deposits", whole(supply.locked)],
    ["Staked", whole(supply.staked)],
    ["Burnt", whole(supply.burnt)],
  )}</div>`;

const nodeFacts = ({ validator, peers, round, nativeCrypto, genesisHash }: StatusView) =>
  facts(
    ["Role", validator === null ? "Follower" : validatorLink(validator)],
    ["Peers", whole(peers)],
    ["Consensus round", whole(round)],
    ["Signature checks", nativeCrypto ? "Native" : "JavaScript, which is slower"],
    ["Genesis hash", code(genesisHash)],
  );

/** Under the names that `--params` takes. */
function parameterFacts({ chainId, mechanism, blame, ruleOptions, grants, ruleHash, ...numbers }: ParamsView) {
  const texts = Object.entries({
    chainId,
    mechanism,
    ruleOptions: JSON.stringify(ruleOptions),
    blame,
    grants: `${grants}`,
    ...(ruleHash && { ruleHash }),
  });
  return facts(...texts, ...Object.entries(numbers).map(([name, value]) => [name, whole(value)] as const));
}

export const loadChain: Loader = async () => {
  const supply = await call("supply", {});
  return {
    title: "Chain",
    changes: "with-each-block",
    view: (_query, status) => html`
      ${heading("Chain")}
      <div class="pair">${card("Supply", supplyFacts(supply))}${card("This node", nodeFacts(status))}</div>
      ${card("Genesis parameters", html`<div class="columns">${parameterFacts(status.params)}</div>`)}`,
  };
};
