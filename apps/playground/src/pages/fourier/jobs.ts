import type { Recording } from './sound/signals.js';
import { readWav } from './sound/wav.js';

export { choices, transform } from './butterflies/transform.js';
export { compress } from './image/compress.js';
export { analyse } from './sound/analyse.js';

/** A file that is no plain WAV comes back without a recording, for the browser's decoders to try. */
export async function openWav({ file }: { file: File }): Promise<{ file: File; recording?: Recording }> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  try {
    return { file, recording: readWav(bytes) };
  } catch (error) {
    const { message, foreign } = error as Error & { foreign?: boolean };
    if (foreign) return { file };
    throw Object.assign(new Error(`${file.name}: ${message}`), { field: 'recording' });
  }
}
