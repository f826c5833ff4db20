import type { StatusView } from "@softbid/client/rpc";
import { html, nothing } from "lit-html";
import { describeFaults } from "./faults.ts";
import { percent, sentence, significant, whole } from "./format.ts";
import type { Page } from "./page.ts";
import { href, MAX_TEXT_LENGTH, type Route } from "./route.ts";

export interface ShellState {
  readonly route: Route;
  readonly status?: StatusView;
  readonly page?: Page;
  readonly problem?: "unreachable" | Error;
  readonly paused: boolean;
  readonly busy: boolean;
}

/** Each lights up on any of its routes, and links to the first. */
const SECTIONS = {
  Home: [""],
  Auctions: ["auctions", "auction"],
  Blocks: ["blocks", "block"],
  Validators: ["validators", "validator"],
  Mempool: ["mempool"],
  Queue: ["queue", "backlog"],
  Peers: ["peers", "peer"],
  Chain: ["chain"],
  Send: ["send"],
};

function search(event: SubmitEvent): void {
  event.preventDefault();
  const form = event.currentTarget as HTMLFormElement;
  const q = `${new FormData(form).get("q")}`.trim();
  if (q) location.hash = href("search", "", { q });
  form.reset();
}

function warning({ status, problem }: ShellState): string | undefined {
  if (problem === "unreachable") return "The node does not answer. This page will catch up when it is back.";
  if (problem) return `This page could not be loaded: ${problem.message}`;
  if (status?.joining)
    return `This node is fetching a snapshot from its peers, and has ${percent(status.joining.share)} of it.`;
  if (status?.lateMs) return `Blocks reach this node ${significant(status.lateMs / 1000)} s late, so it takes no bids.`;
  if (status?.catchingUp && status.halted) return sentence(status.halted);
  if (status?.catchingUp) return "This node is catching up with its peers, so the latest blocks are still missing.";
  if (status?.halted) return `The chain has halted. ${sentence(status.halted)}`;
  return status?.notVoting ? `This validator's vote does not count. ${sentence(status.notVoting)}` : undefined;
}

function faultsInForce({ status, problem }: ShellState) {
  const faults = status?.devnet && problem !== "unreachable" ? describeFaults(status.devnet.faults) : [];
  return faults.length > 0 ? html`<p><strong>Faults in force.</strong> ${faults.join(" ")}</p>` : nothing;
}

/** "Live" promises that the page shows the chain as it is now, and that the chain goes on. */
function liveness({ status, problem, paused }: ShellState): string {
  if (paused) return "Paused";
  if (problem) return problem === "unreachable" ? "Reconnecting" : "Stale";
  if (!status) return "Connecting";
  if (status.catchingUp) return "Behind";
  return status.halted ? "Halted" : "Live";
}

function liveButton(shown: ShellState, togglePause: () => void) {
  const { status, paused } = shown;
  const state = liveness(shown);
  return html`
    <button class="live" data-state=${state} title=${paused ? "Resume updates" : "Pause updates"} @click=${togglePause}>
      ${state}${status && html`<span class="muted"> · ${whole(status.height)}</span>`}
    </button>`;
}

export function shell(state: ShellState, togglePause: () => void) {
  const { route, status, page, busy } = state;
  const notice = warning(state);
  return html`
    <button class="skip" @click=${() => document.querySelector("main")?.focus()}>Skip to content</button>
    <header class="top">
      <div class="top-row">
        <a class="brand" href="#/">
          <svg viewBox="0 0 24 24" aria-hidden="true"><rect width="24" height="24" rx="6" /><path d="M5 17c8 0 6-10 14-10" /></svg>
          Softbid
        </a>
        <nav class="sections" aria-label="Sections">
          ${Object.entries(SECTIONS).map(
            ([label, names]) =>
              html`<a href=${href(names[0])} aria-current=${names.includes(route.name) ? "page" : nothing}>${label}</a>`,
          )}
        </nav>
        <form role="search" @submit=${search}>
          <input type="search" name="q" aria-label="Search" aria-keyshortcuts="/" maxlength=${MAX_TEXT_LENGTH}
            placeholder="Height, hash, account or peer" autocomplete="off" autocapitalize="off" spellcheck="false" />
        </form>
        ${liveButton(state, togglePause)}
      </div>
    </header>
    <div class="banner" role="status">${notice && html`<p>${notice}</p>`}${faultsInForce(state)}</div>
    <main tabindex="-1" aria-busy=${busy} aria-label=${page?.title ?? "Loading"}>
      ${page && status ? page.view(route.query, status) : nothing}
    </main>
    <footer>${status && `${status.params.chainId} · Amounts are in base units · Press / to search`}</footer>`;
}
