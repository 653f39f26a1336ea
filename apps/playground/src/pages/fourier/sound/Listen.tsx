import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Notice } from '../../../ui/Notice.js';
import type { Analysis } from './analyse.js';
import { peakOf, play } from './speaker.js';

type Version = 'original' | 'filtered';

export function Listen({ analysis }: { analysis: Analysis }): ReactNode {
  const [playing, setPlaying] = useState<Version>();
  const [failed, setFailed] = useState(false);
  const silence = useRef<() => void>(undefined);
  const stop = (): void => {
    silence.current?.();
    silence.current = undefined;
    setPlaying(undefined);
    setFailed(false);
  };
  useEffect(() => stop, [analysis]);

  const start = (version: Version): void => {
    stop();
    try {
      // Both are turned down alike, so that what the filter takes away is heard.
      silence.current = play(analysis[version]!, analysis.rate, peakOf(analysis.original), stop);
      setPlaying(version);
    } catch {
      setFailed(true);
    }
  };
  const button = (version: Version, label: string, primary: boolean): ReactNode => (
    <button className={primary ? 'small primary' : 'small'} onClick={playing === version ? stop : () => start(version)}>
      {playing === version ? 'Stop' : label}
    </button>
  );
  return (
    <>
      {button('original', analysis.filtered ? 'Hear the original' : 'Hear it', !analysis.filtered)}
      {analysis.filtered && button('filtered', 'Hear it filtered', true)}
      {failed && <Notice>This browser cannot play sound at {analysis.rate.toLocaleString('en')} Hz.</Notice>}
    </>
  );
}
