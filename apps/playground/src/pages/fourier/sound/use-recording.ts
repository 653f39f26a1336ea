import { useEffect, useState } from 'react';
import type { JobState } from '../../../work/use-job.js';
import { useJob } from '../view.js';
import type { Recording } from './signals.js';

/** A browser does not tell a file's own rate, and resamples to the one that it is asked for. */
const DECODED_RATE = 48_000;

export interface Loaded {
  readonly name: string;
  readonly recording: Recording;
  readonly resampled: boolean;
  /** From 0. Without it, the channels are averaged. */
  readonly channel?: number;
}

export interface RecordingFile {
  /** The last file that could be read. */
  readonly loaded?: Loaded;
  readonly error?: string;
  readonly job: JobState<unknown>;
  open(file: File): void;
  pickChannel(channel: number | undefined): void;
}

async function decodeInBrowser(file: File): Promise<Recording> {
  const audio = await new OfflineAudioContext(1, 1, DECODED_RATE).decodeAudioData(await file.arrayBuffer());
  const channels = Array.from({ length: audio.numberOfChannels }, (_, channel) => audio.getChannelData(channel));
  return { rate: audio.sampleRate, channels };
}

/** Reads WAV in a worker, and anything else with the browser's decoders, which a worker does not have. */
export function useRecording(): RecordingFile {
  const [file, setFile] = useState<File>();
  const [loaded, setLoaded] = useState<Loaded>();
  const [refusal, setRefusal] = useState<string>();
  const job = useJob('openWav', file ? { file } : null);
  const opened = job.result;

  useEffect(() => {
    if (!opened) return undefined;
    const { file, recording } = opened;
    let current = true;
    Promise.resolve(recording ?? decodeInBrowser(file)).then(
      (decoded) => current && setLoaded({ name: file.name, recording: decoded, resampled: !recording }),
      () =>
        current && setRefusal(`${file.name} is neither plain WAV nor a kind of audio that this browser can decode.`),
    );
    return () => void (current = false);
  }, [opened]);

  return {
    loaded,
    error: job.errorFor('recording') ?? refusal,
    job,
    open(chosen) {
      setRefusal(undefined);
      setFile(chosen);
    },
    pickChannel: (channel) => setLoaded(loaded && { ...loaded, channel }),
  };
}
