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
  const bigEndian = wav.container === 'RIFX';
  if (format === FORMAT.aLaw) wav.fromALaw();
  if (format === FORMAT.muLaw) wav.fromMuLaw();

  const sampleAt = sampleReader(wav.data.samples, companded ? 16 : bits, fp, !bigEndian);
  const channels = Array.from({ length: numChannels }, () => new Float32Array(frames));
  channels.forEach((samples, channel) => {
    for (let i = 0; i < frames; i++) {
      samples[i] = sampleAt(i * numChannels + channel);
      if (!Number.isFinite(samples[i]))
        throw new Error(`Sample ${i + 1} of channel ${channel + 1} is not a finite number.`);
    }
  });
  return { rate: sampleRate, channels };
}

/** wavefile finds the samples, but would read the floats of an extensible file as integers. */
function sampleReader(bytes: Uint8Array, bits: number, fp: boolean, littleEndian: boolean): (index: number) => number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (fp)
    return bits === 32 ? (i) => view.getFloat32(4 * i, littleEndian) : (i) => view.getFloat64(8 * i, littleEndian);
  if (bits === 8) return (i) => bytes[i] / 128 - 1;
  if (bits === 16) return (i) => view.getInt16(2 * i, littleEndian) / 2 ** 15;
  if (bits === 32) return (i) => view.getInt32(4 * i, littleEndian) / 2 ** 31;
  const [high, low] = littleEndian ? [1, 0] : [0, 2];
  return (i) => (256 * view.getInt16(3 * i + high, littleEndian) + bytes[3 * i + low]) / 2 ** 23;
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
