import { isNotFound, MIN_SHORT_HASH_DIGITS, type RpcError, type StatusView } from "@softbid/client/rpc";
import { html } from "lit-html";
import { sentence, whole } from "../format.ts";
import { call } from "../node.ts";
import type { Loader } from "../page.ts";
import { card, facts, heading } from "../parts/layout.ts";
import { href, MAX_TEXT_LENGTH } from "../route.ts";
import { abbreviates, type Guess, guessesFor, startOf } from "../search-terms.ts";

interface Match {
  readonly label: string;
  readonly target: string;
}

const numbered = (page: string, index: number): Match => ({
  label: `${sentence(page)} ${whole(index)}`,
  target: href(page, index),
});

/** Any other refusal, such as of a start that several hashes share, is for the user to read. */
function ifAbsent(error: unknown): undefined {
  if (!isNotFound(error)) throw error;
}

/** What the chain has that fits the guess. */
async function locate({ kind, id }: Guess, { height, genesisHash }: StatusView): Promise<Match[]> {
  switch (kind) {
    case "section":
      return [{ label: sentence(id), target: href(id) }];
    // Its own page says best what is wrong, such as a failed checksum.
    case "account":
      return [{ label: "Account", target: href(kind, id) }];
    case "peer": {
      const peers = (await call("peers")).filter((peer) => abbreviates(id, peer.id));
      return peers.map((peer) => ({ label: `Peer ${peer.id}`, target: href(kind, peer.id) }));
    }
    case "tx": {
      const tx = await call("tx", { id: startOf(id) }).catch((error: RpcError) =>
        error.data?.replacedBy ? { id: startOf(id) } : ifAbsent(error),
      );
      if (!tx || !abbreviates(id, tx.id)) return [];
      return [{ label: `Transaction ${tx.id.slice(0, 8)}`, target: href(kind, tx.id) }];
    }
    case "hash": {
      if (abbreviates(id, genesisHash)) return [{ label: "Genesis", target: href("chain") }];
      const block = await call("block", { hash: startOf(id) }).catch(ifAbsent);
      return block && abbreviates(id, block.hash) ? [numbered("block", block.height)] : [];
    }
    case "key": {
      const owners = (await call("validators")).filter(({ publicKey }) => publicKey === id);
      return owners.map(({ index }) => numbered("validator", index));
    }
    case "validator":
      return Number(id) < (await call("validators")).length ? [numbered(kind, Number(id))] : [];
    default:
      return Number(id) >= 1 && Number(id) <= height ? [numbered(kind, Number(id))] : [];
  }
}

export async function matchesOf(text: string, status: StatusView): Promise<Match[]> {
  return (await Promise.all(guessesFor(text).map((guess) => locate(guess, status)))).flat();
}

const help = ({ devAccounts }: StatusView) =>
  card(
    "What you can search for",
    facts(
      ["A number", "A block, an auction or a validator. “auction 12” goes straight there"],
      ["A hash", `A transaction or a block. Its first ${MIN_SHORT_HASH_DIGITS} digits or more will do`],
      [devAccounts > 0 ? "sb1… or dev0" : "sb1…", "An account. A shortened address will do"],
      ["A key or a peer id", "A validator, or a peer that this node is connected to"],
      ["A section", "mempool, peers, validators and so on"],
    ),
  );

export const loadSearch: Loader = async ({ query }, status) => {
  const text = (query.get("q") ?? "").slice(0, MAX_TEXT_LENGTH);
  const found = await matchesOf(text, status);
  if (found.length === 1) return { redirect: found[0].target };
  const links = found.map(({ label, target }) => html`<li><a class="ticket" href=${target}>${label}</a></li>`);
  return {
    title: "Search",
    changes: "at-any-time",
    view: () => html`
      ${heading("Search")}
      <p class="lead">${found.length > 0 ? "These match" : "Nothing on this chain matches"} “<bdi>${text}</bdi>”.</p>
      ${found.length > 0 ? html`<ul class="results">${links}</ul>` : help(status)}`,
  };
};
