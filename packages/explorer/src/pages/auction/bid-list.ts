import type { BidView } from "@softbid/client/rpc";
import { html, nothing } from "lit-html";
import { nameOf } from "../../dev-names.ts";
import { whole } from "../../format.ts";
import { bidColumns } from "../../parts/bids.ts";
import { accountLink } from "../../parts/links.ts";
import { pageOf } from "../../parts/pager.ts";
import { type Column, table } from "../../parts/table.ts";
import { href } from "../../route.ts";
import type { Study } from "./study.ts";

const FILTERS = [
  { show: "all", label: "All", keeps: () => true },
  { show: "won", label: "Won", keeps: ({ confirmed }: BidView) => confirmed === true },
  { show: "lost", label: "Lost", keeps: ({ status }: BidView) => status === "lost" },
  { show: "standing", label: "Standing", keeps: ({ status }: BidView) => status === "standing" },
  { show: "unopened", label: "Unopened", keeps: ({ bid }: BidView) => bid === null },
];

const SENDER: Column<BidView> = { label: "Sender", cell: ({ sender }) => accountLink(sender), minor: true };

/** The highest bid first, and those never opened last. */
export function bidList({ height, ranking, unrevealed, sized, tipped }: Study, query: URLSearchParams) {
  const everyBid = ranking
    .map(({ view }) => view)
    .reverse()
    .concat(unrevealed);
  const patient = everyBid.some(({ patience }) => patience > 0);
  const groups = FILTERS.filter(({ show }) => patient || show !== "standing").map((filter) => ({
    ...filter,
    members: everyBid.filter(filter.keeps),
  }));
  const { show, members } = groups.find((group) => group.show === query.get("show")) ?? groups[0];
  const { offset, limit, steps } = pageOf(members.length, query, (page) => href("auction", height, { show, page }));
  const tabs = groups.map(
    (group) => html`
      <a href=${href("auction", height, { show: group.show })} aria-current=${group.show === show ? "true" : nothing}>
        ${group.label} <span class="muted">${whole(group.members.length)}</span>
      </a>`,
  );
  const columns = bidColumns({
    origin: SENDER,
    originInWords: ({ sender }) => nameOf(sender) ?? `…${sender.slice(-6)}`,
    sized,
    tipped,
    patient,
  });
  return html`
    <div class="toolbar">
      <nav class="tabs" aria-label="Outcomes">${tabs}</nav>
      ${steps}
    </div>
    ${table({ rows: members.slice(offset, offset + limit), key: ({ id }) => id, columns, empty: "There are none." })}`;
}
