import type { EstimateView, StatusView } from "@softbid/client/rpc";
import type { Account, Transfer } from "@softbid/client/wallet";
import { html, nothing, render } from "lit-html";
import { addressOfDev, nameOf } from "../../dev-names.ts";
import { counted, percent, sentence, shortened, UNKNOWN, whole } from "../../format.ts";
import { call } from "../../node.ts";
import { figures } from "../../parts/layout.ts";
import { readsTips } from "../../rules.ts";
import { accountsOpenedBy, publicAccounts } from "./accounts.ts";

const SLIDER_STEPS = 1000;

/** What the user has typed, by the field's name. */
const DEFAULTS = { from: "0", to: "", amount: "1000", bid: "", tip: "0", slots: "1", patience: "0", memo: "" };
type Field = keyof typeof DEFAULTS;

function unitsIn(label: string, typed: string): bigint {
  if (!/^(\d+|\d{1,3}(,\d{3})+)$/.test(typed.trim())) throw new RangeError(`${label} must be a whole number.`);
  return BigInt(typed.replaceAll(",", ""));
}

function recipientIn(typed: string): string {
  const index = /^dev(\d+)$/i.exec(typed.trim())?.[1];
  return (index && addressOfDev(Number(index))) ?? typed.trim();
}

/** A transfer in the making, with what its bid may expect. It redraws itself. */
export class SendForm {
  readonly host = document.createElement("div");
  readonly #send: (transfer: Transfer) => Promise<void>;
  readonly #typed = { ...DEFAULTS };
  #status: StatusView;
  #accounts: Account[] = publicAccounts();
  #estimate?: EstimateView | Error;
  #estimating = false;
  #estimateAgain = false;
  #sending = false;
  #failure?: string;

  constructor(status: StatusView, send: (transfer: Transfer) => Promise<void>) {
    this.#status = status;
    this.#send = send;
    this.#typed.to = status.devAccounts > 1 ? "dev1" : "";
    this.#typed.bid = `${BigInt(status.params.maxBid) / 2n}`;
    void this.#reestimate();
  }

  follow(status: StatusView): void {
    const hasMoved = status.hash !== this.#status.hash;
    this.#status = status;
    if (hasMoved) void this.#reestimate();
  }

  #offer() {
    const { bid, tip, slots, patience } = this.#typed;
    return {
      bid: unitsIn("the bid", bid),
      tip: unitsIn("the tip", tip),
      slots: Number(unitsIn("slots", slots)),
      patience: Number(unitsIn("the patience", patience)),
    };
  }

  /** One at a time, so that dragging the slider asks only about where it is now. */
  async #reestimate(): Promise<void> {
    this.#estimateAgain = true;
    if (this.#estimating) return this.#draw();
    this.#estimating = true;
    while (this.#estimateAgain) {
      this.#estimateAgain = false;
      this.#draw();
      try {
        const { bid, tip, ...rest } = this.#offer();
        this.#estimate = await call("estimate", { bid: `${bid}`, tip: `${tip}`, ...rest });
      } catch (error) {
        this.#estimate = error as Error;
      }
    }
    this.#estimating = false;
    this.#draw();
  }

  /** Shows why it failed, if it does, and keeps what was typed. */
  async #attempt(action: () => unknown): Promise<void> {
    this.#failure = undefined;
    try {
      await action();
    } catch (error) {
      this.#failure = (error as Error).message;
    }
    this.#draw();
  }

  async #submit(): Promise<void> {
    const from = this.#accounts[Number(this.#typed.from)];
    if (!from) throw new RangeError("give a secret key or a mnemonic to send from.");
    const transfer = { from, to: recipientIn(this.#typed.to), amount: unitsIn("the amount", this.#typed.amount) };
    const offer = this.#offer();
    this.#sending = true;
    this.#draw();
    await this.#send({ ...transfer, ...offer, memo: this.#typed.memo }).finally(() => (this.#sending = false));
  }

  #set(field: Field, text: string): void {
    this.#typed[field] = text;
    void this.#reestimate();
  }

  #input(field: Field, label: string, inputmode = "numeric") {
    return html`<label>${label}<input .value=${this.#typed[field]} inputmode=${inputmode} autocapitalize="off" spellcheck="false"
      @input=${({ target }: Event) => this.#set(field, (target as HTMLInputElement).value)} /></label>`;
  }

  #sender() {
    const open = ({ target }: Event) =>
      this.#attempt(() => {
        const { value } = target as HTMLInputElement;
        this.#typed.from = "0";
        // A key that fails must not leave another account chosen.
        this.#accounts = [];
        this.#accounts = value ? accountsOpenedBy(value) : publicAccounts();
      });
    const options = this.#accounts.map(
      ({ address }, at) =>
        html`<option value=${at} .selected=${`${at}` === this.#typed.from}>${nameOf(address) ?? shortened(address)}</option>`,
    );
    return html`
      <label ?hidden=${options.length === 0}>From
        <select @change=${({ target }: Event) => this.#set("from", (target as HTMLSelectElement).value)}>${options}</select>
      </label>
      <label>Your own key or mnemonic<input type="password" autocomplete="off" @change=${open} /></label>`;
  }

  #slider() {
    const cap = BigInt(this.#status.params.maxBid);
    const bid = Number(this.#typed.bid.replaceAll(",", "")) || 0;
    const slide = ({ target }: Event) =>
      this.#set("bid", `${(cap * BigInt((target as HTMLInputElement).value)) / BigInt(SLIDER_STEPS)}`);
    return html`<label class="wide">Move the bid, from 0 to the cap of ${whole(cap)}
      <input type="range" max=${SLIDER_STEPS} .value=${`${Math.round((SLIDER_STEPS * bid) / Number(cap))}`}
        aria-valuetext=${this.#typed.bid} @input=${slide} /></label>`;
  }

  #outlook() {
    const estimate = this.#estimate;
    if (!estimate) return nothing;
    if (estimate instanceof Error) return html`<p class="note">No estimate: ${estimate.message}</p>`;
    const { chance, price, slots, entryFee, auctions, patience, wait } = estimate;
    const basis =
      auctions > 0
        ? `how it would have fared in the last ${counted(auctions, "auction")} with bids`
        : "for an auction with no other bids";
    return html`
      ${figures(
        ["Chance", percent(chance)],
        ["Price if it wins", chance > 0 ? whole(BigInt(price) * BigInt(slots)) : UNKNOWN],
        patience > 0 && wait !== null && ["Auctions lost first, on average", wait.toFixed(1)],
        entryFee !== "0" && ["Entry fee, win or lose", whole(entryFee)],
        ["Deposit until it settles", whole(BigInt(this.#status.params.deposit) * BigInt(slots))],
      )}
      <p class="muted">This is ${basis}. The next one's bids are sealed, so it is no promise.</p>`;
  }

  #draw(): void {
    const { params, maxSlots } = this.#status;
    const submit = (event: SubmitEvent) => {
      event.preventDefault();
      if (!this.#sending) void this.#attempt(() => this.#submit());
    };
    render(
      html`
        <form class="send" @submit=${submit}>
          ${this.#sender()}
          ${this.#input("to", "To", "text")}
          ${this.#input("amount", "Amount")}
          ${this.#input("bid", maxSlots > 1 ? "Bid per slot" : "Bid")}
          ${maxSlots > 1 ? this.#input("slots", "Slots") : nothing}
          ${readsTips(params) ? this.#input("tip", "Tip") : nothing}
          ${params.maxPatience ? this.#input("patience", `Patience, up to ${params.maxPatience} more auctions`) : nothing}
          ${params.maxPatience === undefined ? nothing : this.#input("memo", "Memo, which becomes public", "text")}
          ${this.#slider()}
          <div class="wide outlook" role="group" aria-label="Outlook" aria-busy=${this.#estimating}>${this.#outlook()}</div>
          <div class="wide toolbar">
            <button class="button primary" aria-disabled=${this.#sending}>Send</button>
            <strong role="alert">${this.#failure && sentence(this.#failure)}</strong>
          </div>
        </form>`,
      this.host,
    );
  }
}
