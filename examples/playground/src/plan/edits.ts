import type { CommunicativeType } from "syntagm";
import type { Bends } from "./melody.ts";

/** What the user has changed in one phrase. */
export interface Edit {
  readonly type?: CommunicativeType;
  readonly nucleus?: number;
  readonly bends?: Bends;
}

/** Edits by the key of their phrase. They are kept apart from the plan, so that they outlast a change of settings. */
export type Edits = ReadonlyMap<string, Edit>;

/** The edits, and the way back through them. */
export class EditHistory {
  readonly #states: Edits[] = [new Map()];

  get current(): Edits {
    return this.#states.at(-1)!;
  }

  get canUndo(): boolean {
    return this.#states.length > 1;
  }

  /** A new type or nucleus brings a new melody, so it drops the phrase's bends. */
  change(key: string, edit: Edit): void {
    const { bends: _, ...before } = this.current.get(key) ?? {};
    this.#states.push(new Map(this.current).set(key, { ...before, ...edit }));
  }

  /** Gives the keys of the phrases that this changes. */
  undo(): string[] {
    return this.canUndo ? differing(this.#states.pop()!, this.current) : [];
  }

  /** Gives the keys of the phrases that this changes. It too can be undone. */
  reset(): string[] {
    const keys = [...this.current.keys()];
    this.#states.push(new Map());
    return keys;
  }
}

function differing(before: Edits, after: Edits): string[] {
  return [...new Set([...before.keys(), ...after.keys()])].filter((key) => before.get(key) !== after.get(key));
}
