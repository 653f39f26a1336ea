import { type ReactNode, useEffect, useRef, useState } from 'react';

const SPEEDS = [0.25, 0.5, 1, 2, 4, 16, 64];
const STEPS_PER_SECOND = 1.5;
const SHORTEST_TICK_MS = 30;

export interface Playback {
  /** From 0 to `count − 1`. */
  readonly step: number;
  readonly count: number;
  seek(step: number): void;
}

/**
 * A position among `count` steps. When `subject` changes it returns to `start`: by default the last step, so that a
 * page opens on a finished picture. Nothing plays until the user asks, which also suits reduced motion.
 */
export function usePlayback(count: number, subject: unknown, start = count - 1): Playback {
  const [position, setPosition] = useState<{ step: number; subject: unknown }>();
  const wanted = position && position.subject === subject ? position.step : start;
  const clamp = (step: number): number => Math.max(0, Math.min(count - 1, step));
  return { step: clamp(wanted), count, seek: (step) => setPosition({ step: clamp(step), subject }) };
}

const ICONS = {
  first: 'M3 3h2v10H3zM13 3v10L6 8z',
  back: 'M10 2.5l1.4 1.4L7.3 8l4.1 4.1-1.4 1.4L4.5 8z',
  play: 'M4 2v12l10-6z',
  pause: 'M3.5 2.5h3v11h-3zM9.5 2.5h3v11h-3z',
  forward: 'M6 2.5L4.6 3.9 8.7 8l-4.1 4.1L6 13.5 11.5 8z',
  last: 'M11 3h2v10h-2zM3 3v10l7-5z',
};

/** Where the focus rests on no input, a page's first player takes these keys too, since they scroll nothing. */
const PAGE_KEYS = ['ArrowLeft', 'ArrowRight', 'k'];

/** Play, pause, step, scrub and speed. Inside it, ← and → step, Home and End jump, and K or Space on the scrubber plays. */
export function Player({ playback, caption }: { playback: Playback; caption?: ReactNode }): ReactNode {
  const { step, count, seek } = playback;
  const host = useRef<HTMLDivElement>(null);
  const [playing, setPlaying] = useState(false);
  const [speed, setSpeed] = useState(1);
  const atEnd = step >= count - 1;
  if (playing && atEnd) setPlaying(false);

  useEffect(() => {
    if (!playing) return undefined;
    const stepMs = 1000 / (STEPS_PER_SECOND * speed);
    const stride = Math.ceil(SHORTEST_TICK_MS / stepMs);
    const timer = setTimeout(() => seek(step + stride), stepMs * stride);
    return () => clearTimeout(timer);
    // `seek` is new at every drawing, and must not restart the wait.
  }, [playing, step, speed]);

  const toggle = (): void => {
    if (atEnd) seek(0);
    setPlaying(!playing);
  };
  const jump = (to: number) => (): void => {
    setPlaying(false);
    seek(to);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const target = event.target as Element;
    const isMine =
      host.current!.contains(target) ||
      (PAGE_KEYS.includes(event.key) &&
        target.matches('body, main, a, button') &&
        document.querySelector('.player') === host.current);
    if (!isMine || event.defaultPrevented) return;
    const keys: Record<string, () => void> = {
      ArrowLeft: jump(step - 1),
      ArrowRight: jump(step + 1),
      Home: jump(0),
      End: jump(count),
      k: toggle,
    };
    if (event.target instanceof HTMLInputElement) keys[' '] = toggle;
    if (
      !Object.hasOwn(keys, event.key) ||
      event.target instanceof HTMLSelectElement ||
      event.altKey ||
      event.metaKey ||
      event.ctrlKey
    )
      return;
    event.preventDefault();
    keys[event.key]();
  };
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  });
  const button = (
    label: string,
    key: string,
    icon: keyof typeof ICONS,
    onClick: () => void,
    primary = false,
  ): ReactNode => (
    <button
      className={primary ? 'icon-button primary' : 'icon-button'}
      aria-label={label}
      title={`${label} (${key})`}
      onClick={onClick}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={ICONS[icon]} />
      </svg>
    </button>
  );

  return (
    <div ref={host} className="player" role="group" aria-label="Player">
      <div className="player-bar">
        <div className="player-buttons">
          {button('First step', 'Home', 'first', jump(0))}
          {button('Step back', '←', 'back', jump(step - 1))}
          {button(playing ? 'Pause' : 'Play', 'K', playing ? 'pause' : 'play', toggle, true)}
          {button('Step forward', '→', 'forward', jump(step + 1))}
          {button('Last step', 'End', 'last', jump(count))}
        </div>
        <input
          type="range"
          aria-label="Position"
          min={0}
          max={Math.max(0, count - 1)}
          value={step}
          onChange={(event) => jump(+event.target.value)()}
        />
        <span className="player-position" data-testid="position">
          {Math.min(step + 1, count)} / {count}
        </span>
        <select aria-label="Speed" value={speed} onChange={(event) => setSpeed(+event.target.value)}>
          {SPEEDS.map((choice) => (
            <option key={choice} value={choice}>
              {choice}×
            </option>
          ))}
        </select>
      </div>
      {caption !== undefined && (
        <p className="player-caption" aria-live={playing ? 'off' : 'polite'} data-testid="caption">
          {caption}
        </p>
      )}
    </div>
  );
}
