// What every language does with its words.

/** Patterns and their replacements, which apply in order. */
export type Changes = readonly (readonly [pattern: RegExp, replacement: string])[];

/** Letters or sounds after each of the changes. */
export const changed = (text: string, changes: Changes): string =>
  changes.reduce((result, [pattern, replacement]) => result.replace(pattern, replacement), text);

/** Remembers what `make` gives for each key. The usual limit holds the common words of a book, in a few megabytes. */
export function cached<Value, More = void>(
  make: (key: string, more: More) => Value,
  limit = 20_000,
): (key: string, more: More) => Value {
  const cache = new Map<string, Value>();
  return (key, more) => {
    let value = cache.get(key);
    if (value === undefined) {
      value = make(key, more);
      if (cache.size === limit) cache.clear();
      cache.set(key, value);
    }
    return value;
  };
}
