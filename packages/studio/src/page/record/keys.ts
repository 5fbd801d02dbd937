import type { App } from "../app.ts";
import type { Booth } from "./booth.ts";

/** Whether a key already means something to the element that has the focus. */
function isTaken({ target, code, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  const fields = "textarea, select, input[type=text]";
  const owners = code === "Space" ? `${fields}, input, button, summary` : fields;
  return altKey || ctrlKey || metaKey || (target as Element).matches(owners);
}

/** The keys of the first step. */
export function onRecordKey(event: KeyboardEvent, app: App, booth: Booth): void {
  const perform = (action: () => unknown) => () => app.perform(action);
  const play = (): Promise<void> => {
    const takes = booth.place.prompt?.takes ?? [];
    return booth.play(takes.findLast(({ deleted }) => !deleted));
  };
  const keys: Readonly<Record<string, () => Promise<void>>> = {
    Space: () => booth.press(),
    Escape: perform(() => booth.cancel()),
    KeyP: perform(play),
    ArrowLeft: perform(() => booth.step(-1)),
    ArrowRight: perform(() => booth.step(1)),
    KeyN: perform(() => booth.goToNext()),
  };
  // A Latin letter goes by its name, and a letter of another alphabet by its place on the keyboard.
  const action = keys[/^[a-z]$/i.test(event.key) ? `Key${event.key.toUpperCase()}` : event.code];
  if (!action || isTaken(event)) return;
  event.preventDefault();
  if (!event.repeat || event.code.startsWith("Arrow")) void action();
}
