export interface WavLayout {
  rate?: number;
  bits?: number;
  /** 1 for integers, 3 for floats. */
  format?: number;
  extensible?: boolean;
  bigEndian?: boolean;
  /** Chunks to put before the samples. */
  extra?: Record<string, string>;
  /** The length that the data chunk claims. */
  stated?: number;
}

/** A WAV file of these channels, written from the format's definition alone. Full scale is ±1. */
export function wavBytes(channels: ArrayLike<number>[], layout: WavLayout = {}): Buffer {
  const { rate = 8000, bits = 16, format = 1, extensible, bigEndian, extra = {}, stated } = layout;
  const ordered = (bytes: Buffer) => (bigEndian ? bytes.reverse() : bytes);
  const integer = (value: number, width: number) =>
    ordered(Buffer.from(BigInt64Array.of(BigInt(value)).buffer, 0, width));
  const chunk = (id: string, body: Buffer, length = body.length) =>
    Buffer.concat([Buffer.from(id), integer(length, 4), body, Buffer.alloc(body.length % 2)]);
  const sample = (x: number) =>
    format === 3
      ? ordered(Buffer.from((bits === 32 ? Float32Array : Float64Array).of(x).buffer))
      : integer(Math.round(x * 2 ** (bits - 1)) + (bits === 8 ? 128 : 0), bits / 8);

  const frame = (channels.length * bits) / 8;
  const fields = [
    [extensible ? 0xfffe : format, 2],
    [channels.length, 2],
    [rate, 4],
    [rate * frame, 4],
    [frame, 2],
    [bits, 2],
  ];
  if (extensible) fields.push([22, 2], [bits, 2], [0, 4], [format, 4], [0, 2], [16, 2]);
  const header = fields.map(([value, width]) => integer(value, width));
  if (extensible) header.push(Buffer.from('800000aa00389b71', 'hex'));
  const samples = Array.from(channels[0], (_, i) => channels.map((channel) => sample(channel[i]))).flat();
  return chunk(
    bigEndian ? 'RIFX' : 'RIFF',
    Buffer.concat([
      Buffer.from('WAVE'),
      chunk('fmt ', Buffer.concat(header)),
      ...Object.entries(extra).map(([id, text]) => chunk(id, Buffer.from(text))),
      chunk('data', Buffer.concat(samples), stated),
    ]),
  );
}

/** Touch tones, from the standard's table and apart from the page's own. */
export function touchTones(keys: string, rate: number, { held = 0.06, pause = 0.05, detune = 1 } = {}): number[] {
  return [...keys].flatMap((key) => {
    const place = '123A456B789C*0#D'.indexOf(key);
    const pair = [[697, 770, 852, 941][place >> 2], [1209, 1336, 1477, 1633][place & 3]];
    return Array.from({ length: Math.round((held + pause) * rate) }, (_, i) =>
      i < held * rate ? pair.reduce((sum, hz) => sum + 0.3 * Math.sin((2 * Math.PI * hz * detune * i) / rate), 0) : 0,
    );
  });
}
