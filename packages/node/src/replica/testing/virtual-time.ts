import type { Clock } from "../ports.ts";

interface Event {
  readonly atMs: number;
  readonly order: number;
  action: (() => void) | undefined;
}

const isBefore = (a: Event, b: Event) => a.atMs < b.atMs || (a.atMs === b.atMs && a.order < b.order);

/** A clock that jumps from one event to the next. Events that are due together run in the order they were set. */
export class VirtualTime implements Clock {
  readonly #heap: Event[] = [];
  #nowMs = 0;
  #order = 0;

  nowMs(): number {
    return this.#nowMs;
  }

  after(delayMs: number, action: () => void): () => void {
    return this.at(this.#nowMs + delayMs, action);
  }

  at(atMs: number, action: () => void): () => void {
    const heap = this.#heap;
    const event: Event = { atMs, order: this.#order++, action };
    let slot = heap.length;
    for (; slot > 0 && isBefore(event, heap[(slot - 1) >> 1]); slot = (slot - 1) >> 1) {
      heap[slot] = heap[(slot - 1) >> 1];
    }
    heap[slot] = event;
    return () => {
      event.action = undefined;
    };
  }

  /** Stops early, and says so, once `isDone` holds. */
  run(durationMs: number, isDone = () => false): boolean {
    const endMs = this.#nowMs + durationMs;
    while (!isDone()) {
      if (this.#heap.length === 0 || this.#heap[0].atMs > endMs) {
        this.#nowMs = endMs;
        return false;
      }
      const { atMs, action } = this.#takeFirst();
      this.#nowMs = atMs;
      action?.();
    }
    return true;
  }

  #takeFirst(): Event {
    const heap = this.#heap;
    const first = heap[0];
    const last = heap.pop() as Event;
    if (last === first) return first;
    let slot = 0;
    for (let child = 1; child < heap.length; child = 2 * slot + 1) {
      if (child + 1 < heap.length && isBefore(heap[child + 1], heap[child])) child++;
      if (isBefore(last, heap[child])) break;
      heap[slot] = heap[child];
      slot = child;
    }
    heap[slot] = last;
    return first;
  }
}
