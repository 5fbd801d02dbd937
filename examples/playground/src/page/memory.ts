// What the page keeps for the next visit. A browser may refuse storage, or hold anything under our keys.

const PREFIX = "syntagm-playground:";

/** Keeps some strings. */
export function remember(key: string, fields: Readonly<Record<string, string>>): void {
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify(fields));
  } catch {
    // The page works without.
  }
}

/** The strings that were kept, if any. */
export function recall(key: string): Partial<Record<string, string>> {
  try {
    const fields = Object.entries(JSON.parse(localStorage.getItem(PREFIX + key) ?? "{}"));
    return Object.fromEntries(fields.filter((field): field is [string, string] => typeof field[1] === "string"));
  } catch {
    return {};
  }
}

/** Drops what was kept under a key. */
export function forget(key: string): void {
  try {
    localStorage.removeItem(PREFIX + key);
  } catch {
    // Then nothing was kept.
  }
}

/** The keys under which something is kept, by this tab or another. */
export function keptKeys(): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : []));
  } catch {
    return [];
  }
}
