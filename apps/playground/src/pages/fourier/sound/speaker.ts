const LOUDEST = 0.5;
/** In seconds: a sound that starts or stops at once clicks. */
const FADE = 0.005;

let output: AudioContext | undefined;

export const peakOf = (samples: Float32Array): number => samples.reduce((most, x) => Math.max(most, Math.abs(x)), 0);

/** Plays samples, turned down if `peak` would be too loud, and returns the way to stop them. */
export function play(samples: Float32Array<ArrayBuffer>, rate: number, peak: number, onEnd?: () => void): () => void {
  const buffer = new AudioBuffer({ length: samples.length, sampleRate: rate });
  buffer.copyToChannel(samples, 0);
  output ??= new AudioContext();
  void output.resume();
  const source = new AudioBufferSourceNode(output, { buffer });
  const volume = new GainNode(output, { gain: 0 });
  volume.gain.setTargetAtTime(Math.min(1, LOUDEST / peak), output.currentTime, FADE);
  volume.gain.setTargetAtTime(0, output.currentTime + Math.max(FADE, buffer.duration - 4 * FADE), FADE);
  source.connect(volume).connect(output.destination);
  source.onended = () => onEnd?.();
  source.start();
  return () => {
    source.onended = null;
    source.stop();
  };
}
