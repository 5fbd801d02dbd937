// An iPhone's mute switch silences WebAudio, unless the page's audio session has the type `playback`.
// https://w3c.github.io/audio-session/

/** The speakers that have something to say. */
const holders = new Set<object>();
let changed = false;

const sessionOfPage = () => (navigator as { audioSession?: { type: string } }).audioSession;

/** Under `playback` a microphone's tracks end, so a page that may be listening is left alone. */
async function mayBeListening(): Promise<boolean> {
  try {
    return (await navigator.permissions.query({ name: "microphone" })).state === "granted";
  } catch {
    return false;
  }
}

/** Asks to be heard like a media element, unless the page has chosen a type of its own. */
export async function holdAudioSession(holder: object): Promise<void> {
  const session = sessionOfPage();
  holders.add(holder);
  if (session?.type !== "auto" || (await mayBeListening())) return;
  if (session.type !== "auto" || holders.size === 0) return;
  session.type = "playback";
  changed = true;
}

/** Puts the type back once no speaker needs it. */
export function releaseAudioSession(holder: object): void {
  holders.delete(holder);
  if (holders.size > 0 || !changed) return;
  changed = false;
  const session = sessionOfPage();
  if (session?.type === "playback") session.type = "auto";
}
