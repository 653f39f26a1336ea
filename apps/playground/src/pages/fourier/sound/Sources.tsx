import type { ReactNode } from 'react';
import { NumberField, Select, Slider, TextField } from '../../../ui/fields.js';
import { FileField } from '../../../ui/FileField.js';
import { MAX_KEYS_LENGTH, MAX_TONE_HZ, MAX_TONES, type Tone } from '../state.js';
import { COLUMN_HZ, dial, KEYPAD, RATE, ROW_HZ } from './signals.js';
import { play } from './speaker.js';
import type { RecordingFile } from './use-recording.js';

export function ToneMixer({ tones, onChange }: { tones: Tone[]; onChange(tones: Tone[]): void }): ReactNode {
  const edit = (i: number, change: Partial<Tone>): void => onChange(tones.with(i, { ...tones[i], ...change }));
  const next = { hz: Math.min(MAX_TONE_HZ, tones.at(-1)!.hz + 220), amplitude: 0.2 };
  return (
    <>
      {tones.map(({ hz, amplitude }, i) => (
        <div key={i} className="tone">
          <NumberField
            label={`Tone ${i + 1}, Hz`}
            min={1}
            max={MAX_TONE_HZ}
            step={0.1}
            value={hz}
            onChange={(hz) => edit(i, { hz })}
          />
          <Slider
            label={`Amplitude ${i + 1}`}
            min={0}
            max={1}
            step={0.01}
            show={(value) => value.toFixed(2)}
            value={amplitude}
            onChange={(amplitude) => edit(i, { amplitude })}
          />
          <button
            className="small"
            aria-label={`Remove tone ${i + 1}`}
            disabled={tones.length === 1}
            onClick={() => onChange(tones.toSpliced(i, 1))}
          >
            ×
          </button>
        </div>
      ))}
      {tones.some(({ hz }) => hz >= RATE / 2) && (
        <p className="field-hint">
          At 8,000 samples a second, a tone of f Hz above 4,000 has the samples of one at 8,000 − f, upside down. That
          is aliasing.
        </p>
      )}
      <button disabled={tones.length === MAX_TONES} onClick={() => onChange([...tones, next])}>
        Add a tone
      </button>
    </>
  );
}

interface KeypadProps {
  readonly keys: string;
  readonly error?: string;
  onChange(keys: string): void;
}

export function Keypad({ keys, error, onChange }: KeypadProps): ReactNode {
  const press = (key: string): void => {
    onChange((keys + key).slice(-MAX_KEYS_LENGTH));
    play(new Float32Array(dial(key)), RATE, 2);
  };
  return (
    <>
      <div className="keypad" role="group" aria-label="Keypad">
        <span>Hz</span>
        {COLUMN_HZ.map((hz) => (
          <span key={hz}>{hz}</span>
        ))}
        {KEYPAD.flatMap((row, r) => [
          <span key={row}>{ROW_HZ[r]}</span>,
          ...[...row].map((key) => (
            <button key={key} onClick={() => press(key)}>
              {key}
            </button>
          )),
        ])}
      </div>
      <TextField
        label="Keys pressed"
        hint="A key sounds the tone of its row and that of its column."
        value={keys}
        onChange={onChange}
        error={error}
      />
      <button onClick={() => onChange('')}>Clear</button>
    </>
  );
}

export function RecordingPicker({ file: { loaded, error, open, pickChannel } }: { file: RecordingFile }): ReactNode {
  const channels = loaded?.recording.channels ?? [];
  return (
    <>
      <FileField
        label="Sound file"
        kinds="WAV, or any audio that your browser plays"
        accept="audio/*,.wav"
        maxMegabytes={40}
        onFile={open}
        error={error}
      />
      {channels.length > 1 && (
        <Select
          label="Channel"
          value={String(loaded?.channel ?? 'all')}
          choices={[
            { value: 'all', label: `The average of all ${channels.length}` },
            ...channels.map((_, i) => ({ value: String(i), label: `Channel ${i + 1}` })),
          ]}
          onChange={(value) => pickChannel(value === 'all' ? undefined : +value)}
        />
      )}
    </>
  );
}
