import type { BidView } from "@softbid/client/rpc";
import { html, nothing } from "lit-html";
import { nameOf } from "../../dev-names.ts";
import { whole } from "../../format.ts";
import { bidColumns } from "../../parts/bids.ts";
import { accountLink, stepLink } from "../../parts/links.ts";
import { type Column, table } from "../../parts/table.ts";
import { href, wholeNumber } from "../../route.ts";
import type { Study } from "./study.ts";

const PAGE_SIZE = 20;

const FILTERS = [
  { show: "all", label: "All", keeps: () => true },
  { show: "won", label: "Won", keeps: ({ confirmed }: BidView) => confirmed === true },
  { show: "lost", label: "Lost", keeps: ({ status }: BidView) => status === "lost" },
  { show: "unopened", label: "Unopened", keeps: ({ bid }: BidView) => bid === null },
];

const SENDER: Column<BidView> = { label: "Sender", cell: ({ sender }) => accountLink(sender), minor: true };

/** The highest bid first, and those never opened last. */
export function bidList({ height, ranking, unrevealed, sized, tipped }: Study, query: URLSearchParams) {
  const everyBid = ranking
    .map(({ view }) => view)
    .reverse()
    .concat(unrevealed);
  const groups = FILTERS.map((filter) => ({ ...filter, members: everyBid.filter(filter.keeps) }));
  const { show, members } = groups.find((group) => group.show === query.get("show")) ?? groups[0];
  const pages = Math.max(1, Math.ceil(members.length / PAGE_SIZE));
  const page = Math.min(wholeNumber(query.get("page")) || 1, pages);
  const pageAt = (wanted: number) =>
    wanted !== page && wanted >= 1 && wanted <= pages && href("auction", height, { show, page: wanted });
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
  });
  return html`
    <div class="toolbar">
      <nav class="tabs" aria-label="Outcomes">${tabs}</nav>
      <nav class="steps" aria-label="Pages" ?hidden=${pages === 1}>
        <span class="muted">Page ${whole(page)} of ${whole(pages)}</span>
        ${stepLink("← Higher", pageAt(page - 1))}${stepLink("Lower →", pageAt(page + 1))}
      </nav>
    </div>
    ${table({ rows: members.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE), key: ({ id }) => id, columns, empty: "There are none." })}`;
}
