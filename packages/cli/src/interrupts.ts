const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

let cleanUps: Set<() => void> | undefined;

/** Has something cleaned up if a signal ends the command. Returns a function that says there is no more need. */
export function onInterrupt(cleanUp: () => void): () => void {
  if (!cleanUps) {
    cleanUps = new Set();
    // The handlers stay for good, since a signal that arrives while one is being removed would be lost.
    for (const signal of SIGNALS) {
      process.once(signal, () => {
        for (const each of cleanUps!) each();
        // To die of the signal itself tells a shell to stop its script too.
        process.kill(process.pid, signal);
      });
    }
  }
  cleanUps.add(cleanUp);
  return () => cleanUps!.delete(cleanUp);
}
