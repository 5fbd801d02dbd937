import { type Hertz, SyntagmError } from "@syntagm/utterance";
import { type Pcm, toPcm } from "../../pcm.ts";

/** An open microphone. */
export interface Microphone {
  readonly deviceId: string | undefined;
  readonly name: string;
  readonly sampleRate: Hertz;
  /** Whether the browser treats the sound although it was asked not to. */
  readonly processed: boolean;
  close(): void;
}

/** Who hears from a microphone. */
export interface MicrophoneListener {
  onSamples(samples: Pcm): void;
  /** It was unplugged, or its permission was withdrawn. */
  onLost(): void;
}

/** These change the sound from one moment to the next, and a voice joins pieces from different moments. */
const UNPROCESSED = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };

const REFUSALS: Readonly<Record<string, string>> = {
  NotAllowedError:
    "The microphone was refused. Allow it for this page (the icon beside the address) and in your system's privacy settings, then try again.",
  NotFoundError: "No microphone was found. Plug one in, then try again.",
  OverconstrainedError: "That microphone is no longer there. Plug it in, then try again.",
  NotReadableError: "The microphone cannot be opened. Close any other program that uses it, then try again.",
};

async function requestStream(deviceId: string | undefined): Promise<MediaStream> {
  try {
    const device = deviceId ? { deviceId: { exact: deviceId } } : {};
    return await navigator.mediaDevices.getUserMedia({ audio: { ...UNPROCESSED, ...device, channelCount: 1 } });
  } catch (error) {
    const { name, message } = error as Error;
    throw new SyntagmError(REFUSALS[name] ?? `The microphone cannot be opened (${message || name}).`);
  }
}

/** Opens a microphone: without an id, the default one. */
export async function openMicrophone(deviceId: string | undefined, listener: MicrophoneListener): Promise<Microphone> {
  const stream = await requestStream(deviceId);
  const track = stream.getAudioTracks()[0]!;
  const settings = track.getSettings();
  try {
    // By default a context has the loudspeaker's rate, to which the microphone would be resampled.
    // The hint asks for longer buffers, which a busy machine is less likely to let run dry.
    const context = new AudioContext({ sampleRate: settings.sampleRate, latencyHint: "playback" });
    await context.audioWorklet.addModule("/capture.js");
    const capture = new AudioWorkletNode(context, "capture", { channelCount: 1, channelCountMode: "explicit" });
    capture.port.onmessage = ({ data }) => listener.onSamples(toPcm(data));
    // The node's output is silence. Some browsers run only what leads to the destination.
    context.createMediaStreamSource(stream).connect(capture).connect(context.destination);
    await context.resume();
    track.onended = listener.onLost;
    // A phone takes the sound away for a call.
    context.onstatechange = () => context.state !== "running" && listener.onLost();
    return {
      deviceId: settings.deviceId,
      name: track.label,
      sampleRate: context.sampleRate,
      processed: Boolean(settings.echoCancellation || settings.noiseSuppression || settings.autoGainControl),
      close() {
        capture.port.onmessage = track.onended = context.onstatechange = null;
        track.stop();
        void context.close();
      },
    };
  } catch (error) {
    track.stop();
    throw error;
  }
}

/** The microphones to choose from. They have names once one has been allowed. */
export async function listMicrophones(): Promise<MediaDeviceInfo[]> {
  return (await navigator.mediaDevices.enumerateDevices()).filter(({ kind }) => kind === "audioinput");
}
