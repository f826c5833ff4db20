/** What the validators are changing, or last failed to. */
import {
  describeKeyGeneration,
  describeLapse,
  describeMotion,
  type MotionView,
  type StatusView,
} from "@softbid/client/rpc";
import { html, nothing } from "lit-html";
import { sentence, whole } from "../format.ts";
import { card } from "../parts/layout.ts";
import { validatorLink } from "../parts/links.ts";
import { table } from "../parts/table.ts";

const voters = ({ votes }: MotionView) =>
  votes.map(
    ({ validator, pending }, at) =>
      html`${at ? ", " : ""}${validatorLink(validator, `${validator}`)}${pending ? " (in no block yet)" : ""}`,
  );

export const votesCard = (motions: readonly MotionView[]) =>
  card(
    "Open votes",
    html`
      <p>Validators change the set and the parameters with <code>softbid vote</code>. A motion passes with a quorum.</p>
      ${table({
        rows: motions,
        key: ({ id }) => id,
        empty: "No vote is open.",
        columns: [
          { label: "Motion", cell: (motion) => html`<span class="wrapped">${sentence(describeMotion(motion))}</span>` },
          { label: "Votes", cell: ({ votes, quorum }) => `${votes.length} of ${quorum}`, numeric: true },
          { label: "From", cell: voters },
          {
            label: "First expires",
            cell: ({ votes }) => whole(Math.min(...votes.map(({ expiry }) => expiry))),
            numeric: true,
            minor: true,
          },
        ],
      })}`,
  );

export function keyGenerationCard({ keyGeneration, lapse, hasBeaconKey }: StatusView) {
  if (!keyGeneration && !lapse) return nothing;
  const meanwhile = hasBeaconKey
    ? "Until it succeeds, the present set carries on."
    : "Until it succeeds, the chain takes no bids.";
  return card(
    "Key generation",
    html`
      <p>Each new set of validators makes its own beacon key, together. ${meanwhile}</p>
      ${keyGeneration && html`<div>${sentence(describeKeyGeneration(keyGeneration))}.</div>`}
      ${lapse && html`<div>${sentence(describeLapse(lapse))}.</div>`}`,
  );
}
