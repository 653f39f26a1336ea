import { WaveFile } from 'wavefile';
import type { Recording } from './signals.js';

const FORMAT = { integer: 1, float: 3, aLaw: 6, muLaw: 7, extensible: 0xfffe };
/** A program that streams its output cannot go back to write the length, and leaves one at least this large. */
const UNKNOWN_LENGTH = 0x7fff_0000;

/** What wavefile leaves untyped. */
type Wav = WaveFile & {
  fmt: { audioFormat: number; numChannels: number; sampleRate: number; blockAlign: number; subformat: number[] };
  ds64: { dataSizeLow: number };
  data: { chunkSize: number; samples: Uint8Array };
  dataType: { bits: number; fp: boolean; signed: boolean; be: boolean };
};

const foreign = (message: string): Error => Object.assign(new Error(message), { foreign: true });

/**
 * The samples of a WAV file at its own rate, with full scale at ±1.
 *
 * @throws An error that says what is wrong. It has `foreign: true` if another decoder might read the file.
 */
export function readWav(bytes: Uint8Array): Recording {
  const wav = parse(bytes);
  const { audioFormat, subformat, numChannels, sampleRate, blockAlign } = wav.fmt;
  const format = audioFormat === FORMAT.extensible ? subformat[0] : audioFormat;
  const companded = format === FORMAT.aLaw || format === FORMAT.muLaw;
  const fp = format === FORMAT.float;
  if (format !== FORMAT.integer && !fp && !companded) throw foreign(`The samples are compressed (format ${format}).`);

  const bits = (8 * blockAlign) / numChannels;
  const widths = companded ? [8] : fp ? [32, 64] : [8, 16, 24, 32];
  if (!widths.includes(bits) || !(sampleRate > 0)) {
    throw new Error(
      `The header cannot be used: it gives ${numChannels} channels in frames of ${blockAlign} bytes at ${sampleRate} Hz.`,
    );
  }
  const frames = countFrames(wav);
  // Without the byte that pads a chunk of odd length, which wavefile would take for a sample.
  wav.data.samples = wav.data.samples.subarray(0, frames * blockAlign);
  // wavefile goes by the width alone, and so reads the floats of an extensible file as integers.
  wav.dataType = { bits, fp, signed: bits > 8, be: wav.container === 'RIFX' };
  if (format === FORMAT.aLaw) wav.fromALaw();
  if (format === FORMAT.muLaw) wav.fromMuLaw();

  const interleaved = wav.getSamples(true);
  const fullScale = fp ? 1 : 2 ** (wav.dataType.bits - 1);
  const zero = wav.dataType.signed ? 0 : fullScale;
  const channels = Array.from({ length: numChannels }, () => new Float32Array(frames));
  channels.forEach((samples, channel) => {
    for (let i = 0; i < frames; i++) {
      samples[i] = (interleaved[i * numChannels + channel] - zero) / fullScale;
      if (!Number.isFinite(samples[i]))
        throw new Error(`Sample ${i + 1} of channel ${channel + 1} is not a finite number.`);
    }
  });
  return { rate: sampleRate, channels };
}

function parse(bytes: Uint8Array): Wav {
  const signature = String.fromCharCode(...bytes.subarray(0, 12));
  if (bytes.length === 0) throw new Error('The file is empty.');
  if (!/^(RIFF|RIFX|RF64)(.{4}WAVE|.{0,7})$/s.test(signature)) throw foreign('This is not a WAV file.');
  try {
    return new WaveFile(bytes) as Wav;
  } catch (cause) {
    throw new Error('The file is cut short or damaged before its first sample.', { cause });
  }
}

function countFrames({ container, fmt, ds64, data }: Wav): number {
  const stated = container === 'RF64' ? ds64.dataSizeLow : data.chunkSize;
  const promised = Math.floor(stated / fmt.blockAlign);
  const present = Math.floor(data.samples.length / fmt.blockAlign);
  if (stated < UNKNOWN_LENGTH && present < promised) {
    const [has, of] = [present, promised].map((count) => count.toLocaleString('en'));
    throw new Error(`The file is cut short: it holds ${has} of its ${of} samples.`);
  }
  const frames = Math.min(promised, present);
  if (frames === 0) throw new Error('The file holds no samples.');
  return frames;
}
