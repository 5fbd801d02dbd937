import { useEffect, useState } from "react";
import { Speaker } from "syntagm/web";

/**
 * A speaker that lives as long as its component: `{ progress }` while it loads, and then `{ speaker }` or `{ error }`.
 * `retry` loads it afresh.
 * Strict Mode runs the effect, cleans up and runs it again, so the clean-up must undo a load that is still under way.
 */
export function useSpeaker(voice) {
  const [state, setState] = useState({});
  const [attempt, setAttempt] = useState(0);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new attempt loads the voice again.
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const onProgress = ({ loaded, total }) =>
      signal.aborted || setState((state) => (state.speaker || state.error ? state : { progress: loaded / total }));
    const loading = Speaker.load({ voice, progressive: true, signal, onProgress });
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
  }, [voice, attempt]);
  return { ...state, retry: () => setAttempt(attempt + 1) };
}
