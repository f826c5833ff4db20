import type { AccountView, ParamsView, TransactionView } from "@softbid/client/rpc";
import { html, nothing } from "lit-html";
import { addressOfDev, nameOf } from "../dev-names.ts";
import { shortened, UNKNOWN, whole } from "../format.ts";
import { call } from "../node.ts";
import { type Loader, MissingError } from "../page.ts";
import { bidColumns, memoText } from "../parts/bids.ts";
import { card, code, figures, heading } from "../parts/layout.ts";
import { accountLink, auctionLink, stepLink, transactionLink, validatorLink } from "../parts/links.ts";
import { type Column, table } from "../parts/table.ts";
import { href, wholeNumber } from "../route.ts";
import { readsTips } from "../rules.ts";

/** Each can cost the node three blocks to read. */
const BIDS_LISTED = 20;
const MAX_SEARCHES = 100;

const AUCTION: Column<TransactionView> = {
  label: "Auction",
  cell: ({ auction }) => (auction === null ? UNKNOWN : auctionLink(auction)),
  minor: true,
};

/** Where the page's two lists stand. A nonce marks a page of bids, so that new ones do not move it. */
interface Paging {
  readonly before?: number;
  readonly searches: number;
}

function hrefOf(address: string, { before, searches }: Paging): string {
  return href("account", address, { ...(before !== undefined && { before }), ...(searches > 1 && { searches }) });
}

function sent({ address, transactions, nextNonce }: AccountView, params: ParamsView, paging: Paging) {
  const end = Math.min(paging.before ?? nextNonce, nextNonce);
  const start = end - transactions.length;
  const isPruned = start > 0 && transactions.length < BIDS_LISTED;
  const linkTo = (before: number) => hrefOf(address, { ...paging, before: before < nextNonce ? before : undefined });
  const columns = bidColumns({
    origin: AUCTION,
    originInWords: ({ auction }) => auction !== null && `auction ${whole(auction)}`,
    sized: transactions.some(({ slots }) => slots > 1),
    tipped: readsTips(params),
    patient: transactions.some(({ patience }) => patience > 0),
  });
  const empty = nextNonce === 0 ? "This account has sent nothing." : "There are no older bids here.";
  return html`
    <nav class="steps" aria-label="Pages of bids" ?hidden=${transactions.length === nextNonce}>
      <span class="muted">${start < end ? `Bids ${whole(start + 1)} to ${whole(end)} of ${whole(nextNonce)}` : nothing}</span>
      ${stepLink("← Newer", end < nextNonce && linkTo(end + BIDS_LISTED))}${stepLink("Older →", start > 0 && !isPruned && linkTo(start))}
    </nav>
    ${table({ rows: transactions, key: ({ id }) => id, columns, empty })}
    ${isPruned ? html`<p class="muted">This node has pruned the blocks of older bids.</p>` : nothing}`;
}

const partial = html`<p>These are the latest ${BIDS_LISTED}. <code>softbid account --limit</code> lists more.</p>`;

/** The node's search is bounded. Each further one adds to the same list, so that none leads to an empty page. */
async function searchBack(address: string, { before, searches }: Paging): Promise<AccountView> {
  let account = await call("account", { address, limit: BIDS_LISTED, sentBefore: before });
  for (let done = 1; done < searches && account.unsearchedBefore !== null; done++) {
    const limit = BIDS_LISTED - account.received.length;
    const { received, unsearchedBefore } = await call("account", {
      address,
      limit,
      receivedBefore: account.unsearchedBefore,
      sentBefore: 0,
    });
    account = { ...account, received: [...account.received, ...received], unsearchedBefore };
  }
  return account;
}

function incoming(
  { address, received, unsearchedBefore }: AccountView,
  { before, searches }: Paging,
  earliestHeight: number,
) {
  const isPruned = earliestHeight > 1;
  const list = table({
    rows: received,
    key: ({ id }) => id,
    empty: `No transfer has reached this account${unsearchedBefore === null && !isPruned ? "" : " lately"}.`,
    columns: [
      { label: "Transaction", cell: ({ id }) => transactionLink(id) },
      AUCTION,
      { label: "From", cell: ({ sender }) => accountLink(sender) },
      { label: "Amount", cell: ({ amount }) => whole(amount), numeric: true },
      ...(received.some(({ memo }) => memo) ? [{ label: "Memo", cell: memoText }] : []),
    ],
  });
  const further = searches < MAX_SEARCHES && hrefOf(address, { before, searches: searches + 1 });
  return html`
    ${received.length === BIDS_LISTED ? partial : nothing}
    ${list}
    ${isPruned && received.length < BIDS_LISTED ? html`<p class="muted">This node has pruned any transfers from before auction ${whole(earliestHeight)}.</p>` : nothing}
    <nav class="steps" aria-label="Pages" ?hidden=${unsearchedBefore === null}>
      <span class="muted">Searched back to auction ${whole(unsearchedBefore)}</span>${stepLink("Search further", further)}
    </nav>`;
}

function addressNamed(id: string, devAccounts: number): string {
  const index = /^dev(\d+)$/.exec(id)?.[1];
  const address = index === undefined ? id : addressOfDev(Number(index));
  if (address !== undefined) return address;
  const names = devAccounts > 0 ? `Its named accounts are dev0 to dev${devAccounts - 1}.` : "It names no accounts.";
  throw new MissingError(`this chain has no ${id}. ${names}`);
}

export const loadAccount: Loader = async ({ id, query }, { devAccounts, params, earliestHeight }) => {
  const searches = Math.min(wholeNumber(query.get("searches")) || 1, MAX_SEARCHES);
  const paging = { before: wholeNumber(query.get("before")), searches };
  const account = await searchBack(addressNamed(id, devAccounts), paging);
  const { address, balance, locked, nonce, nextNonce, validator } = account;
  if (address !== id) return { redirect: hrefOf(address, paging) };
  const name = nameOf(address);
  return {
    title: `Account ${name ?? shortened(address)}`,
    changes: "at-any-time",
    view: () => html`
      ${heading(name ? `Account ${name}` : "Account", validator === null ? nothing : validatorLink(validator))}
      <p class="lead">${code(address)}</p>
      ${figures(["Balance", whole(balance)], ["Locked in deposits", whole(locked)], ["Bids packed", whole(nonce)], ["Bids waiting", whole(nextNonce - nonce)])}
      ${card(paging.before === undefined ? "Latest bids" : "Earlier bids", sent(account, params, paging))}
      ${card("Transfers received", incoming(account, paging, earliestHeight))}`,
  };
};
