import type { ReactNode } from 'react';
import type { PageState } from '../../../link/use-page-state.js';
import { download } from '../../../ui/download.js';
import { Checkbox, NumberField, Presets, Segmented, Select } from '../../../ui/fields.js';
import { figure } from '../../../ui/figures.js';
import { JobStatus } from '../../../ui/JobStatus.js';
import { Notice } from '../../../ui/Notice.js';
import { FRAME_SIZES, MAX_FILTER_HZ, MAX_KEYS_LENGTH, PRESETS, type State } from '../state.js';
import { useJob, type View } from '../view.js';
import type { Analysis } from './analyse.js';
import { soundProgram } from './program.js';
import { Keypad, RecordingPicker, ToneMixer } from './Sources.js';
import { SpectrogramPlot } from './SpectrogramPlot.js';
import { SpectrumPlot } from './SpectrumPlot.js';
import { type Loaded, useRecording } from './use-recording.js';
import { Wave } from './Wave.js';

export function useSoundView(page: PageState<State>): View {
  const { state, update } = page;
  const { view, source, tones, keys, filter, cutoffHz, bandFromHz, bandToHz, frameSize, fullRange } = state;
  const file = useRecording();
  const loaded = source === 'recording' ? file.loaded : undefined;
  const sound = { source, tones, keys, recording: loaded?.recording, channel: loaded?.channel };
  const settings = { filter, cutoffHz, bandFromHz, bandToHz, frameSize, fullRange };
  const tooMany = source === 'keys' && keys.length > MAX_KEYS_LENGTH;
  const job = useJob('analyse', view === 'sound' && !tooMany ? { ...sound, ...settings } : null);
  const keysError = tooMany ? `Type at most ${MAX_KEYS_LENGTH} characters.` : job.errorFor('keys');
  const analysis = job.result;

  const spectrogram = analysis && <SpectrogramPlot analysis={analysis} expectKeys={source === 'keys'} />;
  return {
    idea: 'Every sound is a sum of pure tones, and the Fourier transform finds them. Done directly it takes n² steps. But the transforms of the even and of the odd samples already hold nearly everything, so halving again and again takes only n log n.',
    recurrence: 'T(n) = 2\\,T(n/2) + n',
    code: soundProgram(state, loaded, analysis),
    controls: (
      <>
        <Segmented
          label="Source"
          value={source}
          onChange={(source) => update({ source })}
          choices={[
            { value: 'tones', label: 'Tones' },
            { value: 'keys', label: 'Keys' },
            { value: 'recording', label: 'Recording' },
          ]}
        />
        {source === 'tones' && <ToneMixer tones={tones} onChange={(tones) => update({ tones })} />}
        {source === 'keys' && <Keypad keys={keys} error={keysError} onChange={(keys) => update({ keys })} />}
        {source === 'recording' && <RecordingPicker file={file} />}
        <FilterFields {...page} />
        <Select
          label="Samples in a spectrogram frame"
          value={String(frameSize)}
          choices={FRAME_SIZES.map(String)}
          onChange={(size) => update({ frameSize: Number(size) as State['frameSize'] })}
        />
        <Checkbox
          label="Show up to half the sample rate"
          value={fullRange}
          onChange={(fullRange) => update({ fullRange })}
        />
        <Presets presets={PRESETS.sound} onPick={(change) => update(change)} />
        {source === 'recording' && <JobStatus job={file.job} />}
        <JobStatus job={job} />
      </>
    ),
    children: analysis && (
      <>
        {source === 'recording' && <Provenance loaded={loaded} analysis={analysis} />}
        {source !== 'tones' && spectrogram}
        <Wave analysis={analysis} closeUp={state.closeUp} onMove={(closeUp) => update({ closeUp })} />
        <SpectrumPlot
          analysis={analysis}
          decibels={state.decibels}
          tools={<Checkbox label="Decibels" value={state.decibels} onChange={(decibels) => update({ decibels })} />}
        />
        {source === 'tones' && spectrogram}
      </>
    ),
  };
}

function FilterFields({ state, update }: PageState<State>): ReactNode {
  const frequency = (label: string, field: 'cutoffHz' | 'bandFromHz' | 'bandToHz'): ReactNode => (
    <NumberField
      label={label}
      min={0}
      max={MAX_FILTER_HZ}
      value={state[field]}
      onChange={(hz) => update({ [field]: hz })}
    />
  );
  return (
    <>
      <Select
        label="Filter"
        value={state.filter}
        onChange={(filter) => update({ filter })}
        choices={[
          { value: 'none', label: 'None' },
          { value: 'low-pass', label: 'Keep the low frequencies' },
          { value: 'high-pass', label: 'Keep the high frequencies' },
          { value: 'band-pass', label: 'Keep a band' },
          { value: 'band-stop', label: 'Remove a band' },
        ]}
      />
      {(state.filter === 'low-pass' || state.filter === 'high-pass') && frequency('Cutoff, Hz', 'cutoffHz')}
      {(state.filter === 'band-pass' || state.filter === 'band-stop') && (
        <div className="pair">
          {frequency('From, Hz', 'bandFromHz')}
          {frequency('To, Hz', 'bandToHz')}
        </div>
      )}
    </>
  );
}

/** Which recording is on show, and what was done to it on the way. */
function Provenance({ loaded, analysis: { cut, original, rate } }: { loaded?: Loaded; analysis: Analysis }): ReactNode {
  if (!loaded) return <Notice tone="info">Until you load a file, this is a siren made by the page.</Notice>;
  return (
    <Notice tone="info">
      <span className="file-name">{loaded.name}</span>
      {loaded.resampled ? ', decoded and resampled by the browser.' : ', at its own sample rate.'}
      {cut && ` Only its first ${figure(original.length / rate)} seconds are used.`}{' '}
      <button className="small" onClick={() => download('samples.f32', 'application/octet-stream', original)}>
        Save the samples
      </button>
    </Notice>
  );
}
