import type { StatusView } from "@softbid/client/views";
import { html } from "lit-html";
import { sentence, whole } from "../format.ts";
import type { Loader } from "../page.ts";
import { card, facts, heading } from "../parts/layout.ts";
import { href, MAX_TEXT_LENGTH } from "../route.ts";
import { call, RefusedError } from "../rpc/call.ts";
import { type Guess, guessesFor } from "../search-terms.ts";

const ifRefused = (error: unknown) => {
  if (!(error instanceof RefusedError)) throw error;
  return false as const;
};

/** The URL of the guess, if the chain has it. */
async function locate({ kind, id }: Guess, { height, validators }: StatusView): Promise<string | false> {
  const target = href(kind, id);
  switch (kind) {
    case "section":
      return href(id);
    // Their own pages say best what is wrong, such as a failed checksum.
    case "account":
    case "peer":
      return target;
    case "tx":
      return call("tx", { id }).then(() => target, ifRefused);
    case "key": {
      const owner = (await call("validators", {})).find(({ publicKey }) => publicKey === id);
      return owner !== undefined && href("validator", owner.index);
    }
    case "validator":
      return Number(id) < validators && target;
    default:
      if (id.length === 64) return call("block", { hash: id }).then((block) => href("block", block.height), ifRefused);
      return Number(id) >= 1 && Number(id) <= height && target;
  }
}

const help = card(
  "What you can search for",
  facts(
    ["A number", "A block, an auction or a validator. “auction 12” goes straight there"],
    ["64 hex digits", "A transaction's id or a block's hash"],
    ["sb1…", "An account"],
    ["A key or a peer id", "A validator or a peer"],
    ["A section", "mempool, peers, validators and so on"],
  ),
);

export const loadSearch: Loader = async ({ query }, status) => {
  const text = (query.get("q") ?? "").slice(0, MAX_TEXT_LENGTH);
  const tried = await Promise.all(
    guessesFor(text).map(async (guess) => ({ ...guess, target: await locate(guess, status) })),
  );
  const found = tried.flatMap(({ target, ...guess }) => (target ? [{ ...guess, target }] : []));
  if (found.length === 1) return { redirect: found[0].target };
  const links = found.map(
    ({ kind, id, target }) => html`<li><a class="ticket" href=${target}>${sentence(kind)} ${whole(id)}</a></li>`,
  );
  return {
    title: "Search",
    changes: "with-each-block",
    view: () => html`
      ${heading("Search")}
      <p class="lead">${found.length > 0 ? "These match" : "Nothing on this chain matches"} “<bdi>${text}</bdi>”.</p>
      ${found.length > 0 ? html`<ul class="results">${links}</ul>` : help}`,
  };
};
