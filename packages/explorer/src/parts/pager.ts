import { html } from "lit-html";
import { whole } from "../format.ts";
import { wholeNumber } from "../route.ts";
import { stepLink } from "./links.ts";

const PAGE_SIZE = 20;

/** The part of a list of bids, highest first, that the URL asks for, with links to its neighbours. */
export function pageOf(count: number, query: URLSearchParams, hrefOf: (page: number) => string) {
  const pages = Math.max(1, Math.ceil(count / PAGE_SIZE));
  const page = Math.min(wholeNumber(query.get("page")) || 1, pages);
  const steps = html`
    <nav class="steps" aria-label="Pages" ?hidden=${pages === 1}>
      <span class="muted">Page ${whole(page)} of ${whole(pages)}</span>
      ${stepLink("← Higher", page > 1 && hrefOf(page - 1))}${stepLink("Lower →", page < pages && hrefOf(page + 1))}
    </nav>`;
  return { offset: (page - 1) * PAGE_SIZE, limit: PAGE_SIZE, steps };
}
