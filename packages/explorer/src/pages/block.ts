import type { BlockView } from "@softbid/client/rpc";
import { html, nothing } from "lit-html";
import { counted, dateAndTime, whole } from "../format.ts";
import { call } from "../node.ts";
import type { Loader } from "../page.ts";
import { card, code, facts, heading } from "../parts/layout.ts";
import { auctionLink, idLink, neighbours, validatorLink } from "../parts/links.ts";
import { slashTable } from "../parts/slashes.ts";
import { table } from "../parts/table.ts";
import { wholeNumber } from "../route.ts";

const step = (auction: number, result: string) => html`${auctionLink(auction, `Auction ${whole(auction)}`)}: ${result}`;

const work = ({ height, packed, revealed, standing, settled, reward, fines }: BlockView) =>
  facts(
    ["Packed", step(height, counted(packed, "sealed bid"))],
    height > 1 && [
      "Revealed",
      step(height - 1, `${counted(revealed, "bid")}${standing ? `, beside ${whole(standing)} standing` : ""}`),
    ],
    settled !== null && [
      "Settled",
      step(settled.auction, `${counted(settled.winners, "winner")} paid ${whole(settled.fees)}`),
    ],
    ["Block reward", whole(reward)],
    fines !== "0" && ["Miner's fines", whole(fines)],
  );

const finality = ({ timeMs, miner, round, decidedRound, signers }: BlockView) =>
  facts(
    ["Time", dateAndTime(timeMs)],
    ["Miner", validatorLink(miner)],
    ["Round", round === decidedRound ? round : `Built in ${round}, decided in ${decidedRound}`],
    [
      "Signed by",
      html`${counted(signers.length, "validator")}: ${signers.map((index, at) => html`${at ? ", " : ""}${validatorLink(index, `${index}`)}`)}`,
    ],
  );

const statements = (block: BlockView) => html`
  <p>Validators sign what they have seen, so a miner cannot claim that a bid never reached it.</p>
  ${table({
    rows: block.statements,
    key: ({ validator }) => validator,
    empty: "There are none.",
    columns: [
      { label: "Witness", cell: ({ validator }) => validatorLink(validator) },
      { label: "Commitments seen", cell: ({ pending }) => whole(pending), numeric: true },
      { label: "Reveals held", cell: ({ reveals }) => whole(reveals), numeric: true },
    ],
  })}`;

const header = (block: BlockView) =>
  facts(
    ["Hash", code(block.hash)],
    ["Parent", block.height > 1 ? idLink("block", block.parent, block.parent) : code(block.parent)],
    ["Pack root", code(block.packRoot)],
    ["Reveals root", code(block.revealsRoot)],
    ["Result root", code(block.resultRoot)],
    ["State root", code(block.stateRoot)],
    ["Beacon", code(block.beacon)],
  );

export const loadBlock: Loader = async ({ id }) => {
  const height = wholeNumber(id);
  const block = await call("block", height === undefined ? { hash: id } : { height });
  const title = `Block ${whole(block.height)}`;
  return {
    title,
    changes: "never",
    view: (_query, status) => html`
      ${heading(title, nothing, neighbours("block", block.height, status))}
      <div class="pair">${card("What it did", work(block))}${card("Finality", finality(block))}</div>
      ${block.slashes.length > 0 ? card("Slashes", slashTable(block.slashes)) : nothing}
      ${card("Witness statements", statements(block))}
      ${card("Header", header(block))}`,
  };
};
