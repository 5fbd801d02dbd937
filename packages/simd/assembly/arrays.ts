// Arrays and records that are nothing but their address: they have no header, no length and no collector.
import { allocate } from "./memory";

/** The address of an array or a record. */
export function addressOf<T>(value: T): usize {
  return changetype<usize>(value);
}

/** An array of numbers, or of references to records. */
@unmanaged
export class Values<T> {
  @operator("[]") get(index: i32): T {
    return load<T>(this.at(index));
  }

  @operator("[]=") set(index: i32, value: T): void {
    store<T>(this.at(index), value);
  }

  /** The same array, from an element on. */
  from(index: i32): Values<T> {
    return changetype<Values<T>>(this.at(index));
  }

  /** The address of an element. */
  at(index: i32): usize {
    return changetype<usize>(this) + ((<usize>index) << alignof<T>());
  }
}

/** An array of records, end to end. */
@unmanaged
export class Records<T> {
  @operator("[]") get(index: i32): T {
    return changetype<T>(changetype<usize>(this) + <usize>index * offsetof<T>());
  }

  /** The same array, from an element on. */
  from(index: i32): Records<T> {
    return changetype<Records<T>>(this.get(index));
  }
}

export function newValues<T>(length: i32): Values<T> {
  return changetype<Values<T>>(allocate((<usize>length) << alignof<T>()));
}

export function newZeros<T>(length: i32): Values<T> {
  const values = newValues<T>(length);
  memory.fill(addressOf(values), 0, (<usize>length) << alignof<T>());
  return values;
}

export function newRecords<T>(length: i32): Records<T> {
  return changetype<Records<T>>(allocate(<usize>length * offsetof<T>()));
}

/** A record whose fields are still to be set. */
export function newRecord<T>(): T {
  return changetype<T>(allocate(offsetof<T>()));
}

/** What a module's variable holds until it is set. */
export function unset<T>(): T {
  return changetype<T>(0);
}
