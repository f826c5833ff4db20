import { ErrorCode, RpcError } from "@softbid/client/rpc";
import { html } from "lit-html";
import { sentence, whole } from "../format.ts";
import { type Loader, MissingError, type Page } from "../page.ts";
import { href, wholeNumber } from "../route.ts";
import { loadAccount } from "./account.ts";
import { loadAuction } from "./auction/auction.ts";
import { loadBacklog } from "./backlog.ts";
import { loadBlock } from "./block.ts";
import { loadChain } from "./chain.ts";
import { loadAuctions, loadBlocks } from "./history.ts";
import { loadHome } from "./home/home.ts";
import { loadMempool } from "./mempool.ts";
import { loadPeer, loadPeers } from "./peers.ts";
import { loadQueue } from "./queue.ts";
import { loadSearch, matchesOf } from "./search.ts";
import { loadSend } from "./send/send.ts";
import { loadTransaction } from "./transaction.ts";
import { loadValidator, loadValidators } from "./validators.ts";

const LOADERS = new Map<string, Loader>([
  ["", loadHome],
  ["auctions", loadAuctions],
  ["auction", loadAuction],
  ["blocks", loadBlocks],
  ["block", loadBlock],
  ["tx", loadTransaction],
  ["account", loadAccount],
  ["validators", loadValidators],
  ["validator", loadValidator],
  ["mempool", loadMempool],
  ["queue", loadQueue],
  ["backlog", loadBacklog],
  ["peers", loadPeers],
  ["peer", loadPeer],
  ["chain", loadChain],
  ["send", loadSend],
  ["search", loadSearch],
]);

/** It keeps trying, so a link to the next block starts to work when that block comes. */
function missingPage(reason: string): Page {
  return {
    title: "Not found",
    changes: "at-any-time",
    view: () =>
      html`<h1>Not found</h1><p class="lead">${sentence(reason)}</p><p><a href="#/">Go to the live chain</a></p>`,
  };
}

function prunedPage(reason: string, earliest: number): Page {
  const oldest = html`<a href=${href("block", earliest)}>Go to the oldest block, ${whole(earliest)}</a>`;
  return {
    title: "Pruned",
    changes: "with-each-block",
    view: () => html`<h1>Pruned</h1><p class="lead">${sentence(reason)}</p><p>${oldest}</p>`,
  };
}

/** A busy or failing node says nothing about whether the thing exists. */
const isAboutTheUrl = (error: unknown): error is Error =>
  error instanceof MissingError ||
  (error instanceof RpcError && (error.code === ErrorCode.notFound || error.code === ErrorCode.invalidParams));

export const loadPage: Loader = async (route, status) => {
  const load = LOADERS.get(route.name);
  if (!load) return missingPage("there is no such page. Check the address, or search above.");
  try {
    return await load(route, status);
  } catch (error) {
    if (!isAboutTheUrl(error)) throw error;
    // A hash that is not found may just be wrong, but a height below the earliest is surely pruned.
    const earliest = error instanceof RpcError && error.data?.earliestHeight;
    if (earliest && (wholeNumber(route.id) ?? earliest) < earliest) return prunedPage(error.message, earliest);
    // A link takes whatever the search box does, such as a shortened id. Failing that, the first error says most.
    const found = await matchesOf(`${route.name} ${route.id}`, status).catch(() => []);
    const isElsewhere = found.length === 1 && found[0].target !== href(route.name, route.id);
    return isElsewhere
      ? { redirect: found[0].target }
      : missingPage(error.message.replace(/^invalid params: (\w+: )?/, ""));
  }
};
