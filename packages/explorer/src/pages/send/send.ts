import { html, nothing, render } from "lit-html";
import type { Loader } from "../../page.ts";
import { card, heading } from "../../parts/layout.ts";
import { SendForm } from "./form.ts";
import { Outbox } from "./outbox.ts";
import { progressList } from "./progress.ts";

/** Kept while the chain stays the same, so that a visit to another page loses nothing that was typed. */
const forms = new WeakMap<Outbox, SendForm>();

const MANUAL = html`<p class="note">Blocks come only on request. A bid takes three: run <code>softbid mine</code> for each.</p>`;

export const loadSend: Loader = async (_route, status) => {
  const outbox = await Outbox.of(status.genesisHash);
  const form = forms.get(outbox) ?? new SendForm(status, (transfer) => outbox.send(transfer));
  forms.set(outbox, form);
  const list = document.createElement("div");
  outbox.onChange = () => render(progressList(outbox.sent), list);
  outbox.onChange();
  return {
    title: "Send",
    changes: "never",
    view(_query, status) {
      form.follow(status);
      return html`
        ${heading("Send")}
        <p class="lead">
          Your browser seals the bid, signs it and reveals it, so no key goes to the node. Keep a tab of this explorer open
          until the reveal, or the bid may forfeit its deposit. A reload is safe.
        </p>
        ${status.manual && status.devnet?.mining !== "auto" ? MANUAL : nothing}
        ${card("Transfer", form.host)}
        ${card("Your bids", list)}`;
    },
  };
};
