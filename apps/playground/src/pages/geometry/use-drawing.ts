import { useCallback, useEffect, useMemo, useState } from 'react';
import { useTheme } from '../../ui/theme.js';
import type { Camera, Size } from './camera.js';
import type { Overlays } from './jobs.js';
import { paint } from './paint.js';
import type { Scene } from './scene.js';
import { Stills } from './stills.js';

/** More points than this take longer than a frame to paint, so they are painted only once the camera rests. */
const MAX_LIVE_POINTS = 5000;
const REST_MS = 120;

export interface Subject {
  readonly points: Float64Array;
  /** The points that the scene was worked out for, which lag a little behind a drag. */
  readonly solvedPoints: Float64Array;
  readonly scene: Scene;
  readonly overlays?: Overlays;
}

/** The canvas's `draw` for this subject under this camera. */
export function useDrawing(
  { points, solvedPoints, scene, overlays }: Subject,
  { x, y, scale }: Camera,
  { width, height }: Size,
): (context: CanvasRenderingContext2D) => void {
  const camera = useMemo(() => ({ x, y, scale }), [x, y, scale]);
  const theme = useTheme();
  const stills = useMemo(
    () => (points.length > 2 * MAX_LIVE_POINTS ? new Stills() : undefined),
    [points, solvedPoints, scene, overlays, width, height, theme],
  );
  const [rested, setRested] = useState(camera);
  useEffect(() => {
    const timer = setTimeout(setRested, REST_MS, camera);
    return () => clearTimeout(timer);
  }, [camera]);
  const sliding = stills !== undefined && rested !== camera;

  return useCallback(
    (context) => {
      const view = { context, width, height, camera };
      if (sliding && stills.show(view)) return;
      paint(view, points, solvedPoints, scene, overlays);
      stills?.take(view);
    },
    [camera, sliding, stills, points, solvedPoints, scene, overlays, width, height],
  );
}
