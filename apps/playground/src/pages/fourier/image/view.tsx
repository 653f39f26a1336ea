import { useRef, useState } from 'react';
import type { PageState } from '../../../link/use-page-state.js';
import { Presets, Segmented, Select, Slider } from '../../../ui/fields.js';
import { FileField } from '../../../ui/FileField.js';
import { JobStatus } from '../../../ui/JobStatus.js';
import { Notice } from '../../../ui/Notice.js';
import type { Picture } from '../bitmap.js';
import { PRESETS, type State } from '../state.js';
import { useJob, type View } from '../view.js';
import { Comparison } from './Comparison.js';
import { LONGEST_SIDE, readPicture } from './read-picture.js';

const PERCENTS = [0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 1, 1.5, 2, 3, 5, 7, 10, 20, 50, 100];

const program = (shape: number[], keepPercent: number): string => `import { readFileSync } from 'node:fs';
import { dctn, idctn } from '@divconq/fft';

// “Save the pixels” gives this file: red, green and blue for each pixel, row by row.
const pixels = Float64Array.from(readFileSync('pixels.rgb'));
// Rows of blocks, rows in a block, columns of blocks, columns in a block, colours.
const shape = [${shape.join(', ')}];
// Down and across each block, and along the colours, which parts brightness from hue.
const options = { axes: [1, 3, 4], norm: 'ortho' };

const all = dctn(pixels, shape, options);
const least = all.map(Math.abs).sort().at(-Math.ceil((all.length * ${keepPercent}) / 100));
const few = all.map((c) => (Math.abs(c) >= least ? c : 0));
const rebuilt = new Uint8ClampedArray(idctn(few, shape, options));

const squaredError = pixels.reduce((sum, value, i) => sum + (value - rebuilt[i]) ** 2, 0);
console.log((10 * Math.log10((255 ** 2 * pixels.length) / squaredError)).toFixed(1), 'dB');
`;

export function useImageView({ state, update }: PageState<State>): View {
  const { view, picture, block, keepPercent } = state;
  const [loaded, setLoaded] = useState<Picture>();
  const [error, setError] = useState<string>();
  const newest = useRef<File>(undefined);
  const job = useJob('compress', view === 'image' ? { picture, loaded, block, keepPercent } : null);

  const open = async (file: File): Promise<void> => {
    newest.current = file;
    const read = await readPicture(file).catch(() => undefined);
    if (newest.current !== file) return;
    setError(read ? undefined : `${file.name} is damaged, or not a kind of image that this browser can decode.`);
    if (!read) return;
    setLoaded(read);
    update({ picture: 'file' });
  };
  return {
    idea: 'The cosine transform of every row and then every column writes a picture as a sum of waves. Most of them are faint, so keeping only the strongest few changes little that the eye sees. JPEG does this in blocks of 8 × 8.',
    recurrence: 'T(n) = 2\\,T(n/2) + n',
    code: program(job.result?.shape ?? [], keepPercent),
    controls: (
      <>
        <Slider
          label="Coefficients to keep"
          min={0}
          max={PERCENTS.length - 1}
          value={PERCENTS.findIndex((percent) => percent >= keepPercent)}
          show={() => `${keepPercent}%`}
          onChange={(index) => update({ keepPercent: PERCENTS[index] })}
        />
        <Segmented
          label="Side of a block"
          value={block}
          onChange={(block) => update({ block })}
          choices={['8', '16', '32', { value: 'whole', label: 'Whole' }]}
        />
        <Select
          label="Picture"
          value={picture}
          onChange={(picture) => update({ picture })}
          choices={[
            { value: 'lighthouse', label: 'A lighthouse' },
            { value: 'rings', label: 'Ever finer rings' },
            { value: 'chessboard', label: 'A tilted chessboard' },
            { value: 'file', label: 'Your own' },
          ]}
        />
        <FileField
          label="Image file"
          kinds={`PNG, JPEG, WebP and the like, shrunk to ${LONGEST_SIDE} pixels and trimmed to whole blocks`}
          accept="image/*"
          maxMegabytes={25}
          onFile={open}
          error={error}
        />
        <Presets presets={PRESETS.image} onPick={(change) => update(change)} />
        <JobStatus job={job} />
      </>
    ),
    children: (
      <>
        {picture === 'file' && !loaded && (
          <Notice tone="info">Until you load a file, this is the page’s own picture.</Notice>
        )}
        {job.result && <Comparison compression={job.result} />}
      </>
    ),
  };
}
