import { newRecord, newRecords, Records } from "../../simd/assembly/arrays";
import { Candidate } from "./candidates";

/** A candidate with a cost: its own, or that of the cheapest path that ends in it. */
@unmanaged
export class Choice {
  candidate: Candidate;
  cost: f32;
  /** The path's place among the survivors of the step before. */
  back: i32;

  set(candidate: Candidate, cost: f32, back: i32): void {
    this.candidate = candidate;
    this.cost = cost;
    this.back = back;
  }
}

/** The cheapest choices so far, in order of cost. Of equal ones, the first to be offered comes first. */
@unmanaged
export class Shortlist {
  choices: Records<Choice>;
  count: i32;
  room: i32;
  /** A choice that costs this much more than the best is dropped, even where there is room. */
  window: f32;
  /** What a choice must cost less than to be taken. */
  limit: f32;

  clear(): void {
    this.count = 0;
    this.limit = f32.POSITIVE_INFINITY;
  }

  offer(candidate: Candidate, cost: f32, back: i32): void {
    // The first is taken at any cost, so that even a network gone wild cannot leave a phone without a unit.
    if (!(cost < this.limit) && this.count > 0) return;
    const choices = this.choices;
    let count = min(this.count + 1, this.room);
    let place = count - 1;
    for (; place > 0 && choices[place - 1].cost > cost; place--) {
      const moved = choices[place - 1];
      choices[place].set(moved.candidate, moved.cost, moved.back);
    }
    choices[place].set(candidate, cost, back);
    const edge = choices[0].cost + this.window;
    while (count > 1 && choices[count - 1].cost >= edge) count--;
    this.count = count;
    this.limit = count === this.room ? choices[count - 1].cost : edge;
  }
}

export function newShortlist(room: i32, window: f32): Shortlist {
  const list = newRecord<Shortlist>();
  list.choices = newRecords<Choice>(room);
  list.room = room;
  list.window = window;
  list.clear();
  return list;
}
