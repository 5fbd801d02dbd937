import { useEffect, useState } from "react";
import { Speaker } from "syntagm/web";

/**
 * A speaker that lives as long as its component: `{}` while it loads, and then `{ speaker }` or `{ error }`.
 * Strict Mode runs the effect, cleans up and runs it again, so the clean-up must undo a load that is still under way.
 */
export function useSpeaker(voice) {
  const [state, setState] = useState({});
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const loading = Speaker.load({ voice, progressive: true, signal });
    loading.then(
      (speaker) => signal.aborted || setState({ speaker }),
      (error) => signal.aborted || setState({ error }),
    );
    return () => {
      controller.abort();
      loading.then(
        (speaker) => speaker.dispose(),
        () => {},
      );
      setState({});
    };
  }, [voice]);
  return state;
}
