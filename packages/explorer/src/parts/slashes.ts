import type { SlashView } from "@softbid/client/rpc";
import { html } from "lit-html";
import { counted, whole } from "../format.ts";
import { auctionLink, blockLink, validatorLink } from "./links.ts";
import { table } from "./table.ts";

function offence({ reason, deviation, height }: SlashView) {
  if (reason === "double-sign") return "Signed two conflicting messages";
  return reason === "dropped-reveals"
    ? auctionLink(height - 1, `Dropped ${counted(deviation, "reveal")}`)
    : auctionLink(height, `Ignored ${counted(deviation, "commitment")}`);
}

export const slashTable = (slashes: readonly SlashView[]) =>
  table({
    rows: slashes.toReversed(),
    key: (slash) => JSON.stringify(slash),
    empty: "No stake has been slashed.",
    columns: [
      { label: "Block", cell: ({ height }) => blockLink(height) },
      {
        label: "Validator",
        cell: ({ validator }) => validatorLink(validator, html`<span class="minor">Validator </span>${validator}`),
      },
      { label: "Offence", cell: offence },
      { label: "Stake burnt", cell: ({ amount }) => whole(amount), numeric: true },
    ],
  });
