import { html, nothing } from "lit-html";
import { percent, significant, whole } from "../../format.ts";
import { gauge } from "../../parts/gauge.ts";
import type { Study } from "./study.ts";

/** The slots that were asked for and won, against those on sale. */
export function fullness({ phase, room, slots, slotsOpened, slotsUsed: won }: Study) {
  const asked = phase === "packed" ? slots : slotsOpened;
  const row = (label: string, value: number, share: string, style: string) => {
    const reading = html`<strong>${whole(value)}</strong> <span class="muted">(${share})</span>`;
    return gauge({ name: label, label, reading, value, mark: room, style });
  };
  return html`
    <p>
      A transfer takes whole slots, and its bid, price and deposit are all per slot. The one that straddles the end of
      the block wins with a chance equal to the share of it that fits. So a full block has ${whole(room)} slots on
      average, and misses that by less than one transfer.
    </p>
    <div class="pair">
      ${row("Slots asked for", asked, `${significant(Number((asked / room).toPrecision(2)))} × the block`, "faint")}
      ${won !== null ? row("Slots won", won, `${percent(won / room)} of ${whole(room)}`, "fees") : nothing}
    </div>`;
}
