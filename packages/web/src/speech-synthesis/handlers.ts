/** Gives a target a property such as `onend` for each type of event. As in the DOM, a handler keeps its first place. */
export function addHandlerProperties(target: EventTarget, types: readonly string[]): void {
  for (const type of types) {
    let handler: ((event: Event) => unknown) | null = null;
    const relay = (event: Event): unknown => handler?.call(target, event);
    Object.defineProperty(target, `on${type}`, {
      configurable: true,
      enumerable: true,
      get: () => handler,
      set(value) {
        handler = typeof value === "function" ? value : null;
        if (handler) target.addEventListener(type, relay);
        else target.removeEventListener(type, relay);
      },
    });
  }
}
