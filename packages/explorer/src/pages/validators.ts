import type { SlashView, StatusView, ValidatorView } from "@softbid/client/rpc";
import { html, nothing } from "lit-html";
import { counted, whole } from "../format.ts";
import { call } from "../node.ts";
import { type Loader, MissingError } from "../page.ts";
import { badge, card, code, facts, figures, heading } from "../parts/layout.ts";
import { idLink, validatorLink } from "../parts/links.ts";
import { slashTable } from "../parts/slashes.ts";
import { table } from "../parts/table.ts";
import { wholeNumber } from "../route.ts";
import { keyGenerationCard, votesCard } from "./changes.ts";

const SLASHES_READ = 1000;
const SLASHES_LISTED = 50;

const NOT_MINING = {
  "low-stake": badge("Low stake", "bad"),
  "double-signed": badge("Double-signed", "bad"),
  joining: badge("Joining", "waiting"),
  left: badge("Left", "plain"),
};

/** One that may still mine has a clean record only if it was never slashed. */
function standingOf({ index, standing, slashes, absent }: ValidatorView, { devnet }: StatusView) {
  const stopped = devnet?.faults.stopped.includes(index);
  const badges = [
    stopped && badge("Stopped", "waiting"),
    standing !== "good" && NOT_MINING[standing],
    absent && !stopped && badge("Absent", "bad"),
    slashes > 0 && badge(slashes === 1 ? "Slashed once" : `Slashed ${whole(slashes)} times`, "bad"),
  ].filter(Boolean);
  return html`<span class="badges">${badges.length > 0 ? badges : badge("Mining", "good")}</span>`;
}

const fetchBoth = () => Promise.all([call("validators"), call("slashes", { limit: SLASHES_READ })]);

function slashCard(all: readonly SlashView[], validator?: number) {
  const slashes = all
    .filter((slash) => validator === undefined || slash.validator === validator)
    .slice(-SLASHES_LISTED);
  const partial = slashes.length === SLASHES_LISTED || all.length === SLASHES_READ;
  const note = html`<p>These are the latest. <code>softbid slashes</code> lists more.</p>`;
  return card("Slashes", html`${partial ? note : nothing}${slashTable(slashes)}`);
}

export const loadValidators: Loader = async (_route, { params, validator: own }) => {
  const [[validators, slashes], motions] = await Promise.all([fetchBoth(), call("votes")]);
  const list = (status: StatusView) =>
    table({
      rows: validators,
      key: ({ index }) => index,
      empty: "There are none.",
      columns: [
        {
          label: "Validator",
          cell: ({ index }) =>
            html`${validatorLink(index)}${index === own ? html` <span class="muted minor">this node</span>` : nothing}`,
        },
        { label: "Account", cell: ({ address }) => idLink("account", address), minor: true },
        { label: "Stake", cell: ({ stake }) => whole(stake), numeric: true },
        { label: "Balance", cell: ({ balance }) => whole(balance), numeric: true, minor: true },
        { label: "Stake burnt", cell: ({ slashed }) => whole(slashed), numeric: true, minor: true },
        { label: "Missed turns", cell: ({ missedTurns }) => whole(missedTurns), numeric: true, minor: true },
        {
          label: "Standing",
          cell: (validator) => standingOf(validator, status),
          beneath: ({ missedTurns }) => missedTurns > 0 && `missed ${counted(missedTurns, "turn")}`,
        },
      ],
    });
  return {
    title: "Validators",
    changes: "at-any-time",
    view: (_query, status) => html`
      ${heading("Validators")}
      <p class="lead">
        Validators take turns to mine, and each offence burns ${params.slashBps / 100}% of the offender's stake. One that
        double-signs or falls below ${whole(params.minStake)} still votes, but mines only if no other can. Missed turns
        are counted over the last 10,000 blocks.
      </p>
      <div class="card">${list(status)}</div>
      ${keyGenerationCard(status)}
      ${validators[0].stakeAddress === null ? nothing : votesCard(motions)}
      ${slashCard(slashes)}`,
  };
};

export const loadValidator: Loader = async ({ id }) => {
  const [validators, slashes] = await fetchBoth();
  const validator = validators.find(({ index }) => index === wholeNumber(id));
  if (!validator) throw new MissingError(`this chain has ${counted(validators.length, "validator")}, numbered from 0.`);
  const { index, address, publicKey, stake, balance, slashed, missedTurns, stakeAddress, peerAddress, refundHeight } =
    validator;
  const identity = facts(
    ["Account", idLink("account", address, address)],
    ["Public key", code(publicKey)],
    stakeAddress !== null && validator.standing !== "left" && ["Send stake to", code(stakeAddress)],
    refundHeight !== null && ["Stake returned in", `Block ${whole(refundHeight)}`],
    peerAddress !== null && ["Peer address", code(peerAddress)],
  );
  return {
    title: `Validator ${index}`,
    changes: "with-each-block",
    view: (_query, status) => html`
      ${heading(`Validator ${index}`, standingOf(validator, status))}
      ${figures(["Stake", whole(stake)], ["Balance", whole(balance)], ["Missed turns", whole(missedTurns)], ["Slashes", whole(validator.slashes)], ["Stake burnt", whole(slashed)])}
      ${card("Identity", identity)}
      ${slashCard(slashes, index)}`,
  };
};
