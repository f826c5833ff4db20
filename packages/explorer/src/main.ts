import { Explorer } from "./explorer.ts";
import { followBlocks } from "./rpc/block-feed.ts";

/** The mempool, the peers and a halt all change without a block. */
const POLL_MS = 2000;

const explorer = new Explorer();
const refresh = () => void explorer.refresh();

explorer.navigate();
addEventListener("hashchange", () => explorer.navigate());
document.addEventListener("visibilitychange", refresh);
setInterval(refresh, POLL_MS);
followBlocks({ onBlock: refresh, onDisconnect: refresh, onReconnect: () => explorer.reload() });

addEventListener("keydown", (event) => {
  const search = document.querySelector<HTMLInputElement>("input[type=search]");
  if (event.key !== "/" || event.ctrlKey || event.metaKey || event.target === search) return;
  event.preventDefault();
  search?.focus();
});
