import { linkTo } from "@softbid/client/wallet";
import { Explorer } from "./explorer.ts";
import { client } from "./node.ts";

/** The mempool, the peers and a halt all change without a block. */
const POLL_MS = 2000;

const explorer = new Explorer();
const refresh = () => void explorer.refresh();

history.scrollRestoration = "manual";
explorer.navigate();
// Browsers limit how often the history may be written, so this waits for the scrolling to end, or a way out to be taken.
for (const event of ["scrollend", "click", "submit"]) addEventListener(event, () => explorer.rememberScroll(), true);
addEventListener("hashchange", () => explorer.navigate());
document.addEventListener("visibilitychange", refresh);
setInterval(refresh, POLL_MS);
linkTo(client).subscribe(refresh);

addEventListener("keydown", (event) => {
  const search = document.querySelector<HTMLInputElement>("input[type=search]");
  if (event.key !== "/" || event.ctrlKey || event.metaKey || event.target === search) return;
  event.preventDefault();
  search?.focus();
});
