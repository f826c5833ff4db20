import type { AccountView, TransactionView } from "@softbid/client/rpc";
import { html, nothing } from "lit-html";
import { shortened, UNKNOWN, whole } from "../format.ts";
import { type Loader, MissingError } from "../page.ts";
import { bidColumns } from "../parts/bids.ts";
import { card, code, figures, heading } from "../parts/layout.ts";
import { accountLink, auctionLink, stepLink, transactionLink, validatorLink } from "../parts/links.ts";
import { type Column, table } from "../parts/table.ts";
import { href, wholeNumber } from "../route.ts";
import { call } from "../rpc/call.ts";
import { addressOfDev, nameOf } from "../rpc/dev-names.ts";

/** Each can cost the node three blocks to read. */
const BIDS_LISTED = 20;

const AUCTION: Column<TransactionView> = {
  label: "Auction",
  cell: ({ auction }) => (auction === null ? UNKNOWN : auctionLink(auction)),
  minor: true,
};

function sent({ transactions }: AccountView) {
  const columns = bidColumns(
    AUCTION,
    transactions.some(({ slots }) => slots > 1),
  );
  return table({ rows: transactions, key: ({ id }) => id, columns, empty: "This account has sent nothing." });
}

const partial = html`<p>These are the latest ${BIDS_LISTED}. <code>softbid account --limit</code> lists more.</p>`;

function incoming({ address, received, unsearchedBefore }: AccountView, before: number | undefined) {
  const list = table({
    rows: received,
    key: ({ id }) => id,
    empty:
      unsearchedBefore === null && !before
        ? "No transfer has reached this account."
        : "There are none in this stretch of the chain.",
    columns: [
      { label: "Transaction", cell: ({ id }) => transactionLink(id) },
      AUCTION,
      { label: "From", cell: ({ sender }) => accountLink(sender) },
      { label: "Amount", cell: ({ amount }) => whole(amount), numeric: true },
    ],
  });
  const older = unsearchedBefore !== null && href("account", address, { before: unsearchedBefore });
  return html`
    ${received.length === BIDS_LISTED ? partial : nothing}
    ${list}
    <nav class="steps" aria-label="Pages" ?hidden=${!before && !older}>
      ${stepLink("← Latest", Boolean(before) && href("account", address))}${stepLink("Older →", older)}
    </nav>`;
}

function addressNamed(id: string, devAccounts: number): string {
  const index = /^dev(\d+)$/.exec(id)?.[1];
  const address = index === undefined ? id.replace(encodeURIComponent("…"), "…") : addressOfDev(Number(index));
  if (address !== undefined) return address;
  const names = devAccounts > 0 ? `Its named accounts are dev0 to dev${devAccounts - 1}.` : "It names no accounts.";
  throw new MissingError(`this chain has no ${id}. ${names}`);
}

export const loadAccount: Loader = async ({ id, query }, { manual, devAccounts }) => {
  const receivedBefore = wholeNumber(query.get("before")) || undefined;
  const account = await call("account", { address: addressNamed(id, devAccounts), limit: BIDS_LISTED, receivedBefore });
  const { address, balance, locked, nonce, nextNonce, validator } = account;
  if (address !== id) return { redirect: href("account", address) };
  const name = nameOf(address);
  return {
    title: `Account ${name ?? shortened(address)}`,
    changes: manual ? "at-any-time" : "with-each-block",
    view: () => html`
      ${heading(name ? `Account ${name}` : "Account", validator === null ? nothing : validatorLink(validator))}
      <p class="lead">${code(address)}</p>
      ${figures(["Balance", whole(balance)], ["Locked in deposits", whole(locked)], ["Bids packed", whole(nonce)], ["Bids waiting", whole(nextNonce - nonce)])}
      ${card("Latest bids", sent(account))}
      ${card("Transfers received", incoming(account, receivedBefore))}`,
  };
};
