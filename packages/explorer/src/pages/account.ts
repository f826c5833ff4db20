import type { TransactionView } from "@softbid/client/views";
import { html, nothing } from "lit-html";
import { shortened, UNKNOWN, whole } from "../format.ts";
import type { Loader } from "../page.ts";
import { bidColumns } from "../parts/bids.ts";
import { card, code, figures, heading } from "../parts/layout.ts";
import { auctionLink, validatorLink } from "../parts/links.ts";
import { table } from "../parts/table.ts";
import { call } from "../rpc/call.ts";

/** Each can cost the node three blocks to read. */
const BIDS_LISTED = 20;

const columns = bidColumns<TransactionView>({
  label: "Auction",
  cell: ({ auction }) => (auction === null ? UNKNOWN : auctionLink(auction)),
  minor: true,
});

export const loadAccount: Loader = async ({ id }, { manual }) => {
  const account = await call("account", { address: id, limit: BIDS_LISTED });
  const { address, balance, locked, nonce, nextNonce, validator, transactions } = account;
  return {
    title: `Account ${shortened(address)}`,
    changes: manual ? "at-any-time" : "with-each-block",
    view: () => html`
      ${heading("Account", validator === null ? nothing : validatorLink(validator))}
      <p class="lead">${code(address)}</p>
      ${figures(["Balance", whole(balance)], ["Locked in deposits", whole(locked)], ["Bids packed", whole(nonce)], ["Bids waiting", whole(nextNonce - nonce)])}
      ${card("Latest bids", table({ rows: transactions, key: ({ id }) => id, columns, empty: "This account has sent nothing." }))}`,
  };
};
