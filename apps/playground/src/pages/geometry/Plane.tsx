import { type KeyboardEvent, type PointerEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { Canvas } from '../../ui/Canvas.js';
import { useWidth } from '../../ui/use-width.js';
import { type Box, type Camera, fitting, moved, toPlane } from './camera.js';
import { type Subject, useDrawing } from './use-drawing.js';

const GRAB_PIXELS = 9;
const CLICK_PIXELS = 4;
/** Among more points than this, one is nearly always under the pointer, so a drag pans until the user has zoomed in. */
const MAX_GRABBABLE = 1500;
const PANS: Record<string, number[]> = {
  ArrowLeft: [40, 0],
  ArrowRight: [-40, 0],
  ArrowUp: [0, 40],
  ArrowDown: [0, -40],
};

interface Props extends Subject {
  /** The camera returns to this box whenever it changes. */
  readonly home: Box;
  onEdit(points: Float64Array): void;
}

/** The points, to add, drag and remove, under a camera that pans and zooms. */
export function Plane({ home, onEdit, ...subject }: Props): ReactNode {
  const { points } = subject;
  const host = useRef<HTMLDivElement>(null);
  const width = useWidth(host);
  const size = { width, height: Math.round(Math.min(520, Math.max(280, 0.62 * width))) };
  const [chosen, setChosen] = useState<{ home: Box; camera: Camera }>();
  const camera = chosen?.home === home ? chosen.camera : fitting(home, size);
  const centre = [size.width / 2, size.height / 2];
  const pointers = useRef(new Map<number, number[]>());
  const press = useRef<{ at: number[]; point: number; dragged: boolean }>(undefined);

  const move = (from: number[], to: number[], factor = 1): void =>
    setChosen((before) => ({
      home,
      camera: moved(before?.home === home ? before.camera : camera, size, from, to, factor),
    }));
  const pixelOf = ({ clientX, clientY }: { clientX: number; clientY: number }): number[] => {
    const { left, top } = host.current!.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  const placeAt = (pixel: number[]): number[] => {
    const digits = Math.min(100, Math.max(0, Math.ceil(Math.log10(camera.scale))));
    return toPlane(camera, size, pixel).map((value) => Number(value.toFixed(digits)));
  };

  const pointUnder = (pixel: number[]): number => {
    const [x, y] = toPlane(camera, size, pixel);
    let [found, least, shown] = [-1, GRAB_PIXELS / camera.scale, 0];
    for (let i = 0; i < points.length; i += 2) {
      if (
        Math.abs(points[i] - camera.x) * camera.scale < centre[0] &&
        Math.abs(points[i + 1] - camera.y) * camera.scale < centre[1]
      )
        shown++;
      if (shown > MAX_GRABBABLE) return -1;
      const distance = Math.hypot(points[i] - x, points[i + 1] - y);
      if (distance < least) [found, least] = [i / 2, distance];
    }
    return found;
  };

  const onPointerDown = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    const at = pixelOf(event);
    event.currentTarget.setPointerCapture(event.pointerId);
    pointers.current.set(event.pointerId, at);
    press.current =
      pointers.current.size === 1 ? { at, point: pointUnder(at), dragged: false } : { at, point: -1, dragged: true };
  };
  const onPointerMove = (event: PointerEvent): void => {
    const [from, to] = [pointers.current.get(event.pointerId), pixelOf(event)];
    if (!from || !press.current) return;
    press.current.dragged ||= apart(press.current.at, to) > CLICK_PIXELS;
    if (!press.current.dragged) return;
    pointers.current.set(event.pointerId, to);
    const other = [...pointers.current].find(([id]) => id !== event.pointerId)?.[1];
    if (other) move(other, other, apart(other, to) / (apart(other, from) || 1) || 1);
    else if (press.current.point < 0) move(from, to);
    else onEdit(spliced(points, press.current.point, 1, placeAt(to)));
  };
  const onPointerUp = (event: PointerEvent): void => {
    if (
      !pointers.current.delete(event.pointerId) ||
      !press.current ||
      press.current.dragged ||
      event.type === 'pointercancel'
    )
      return;
    const { point, at } = press.current;
    onEdit(point < 0 ? spliced(points, points.length / 2, 0, placeAt(at)) : spliced(points, point, 1, []));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') onEdit(spliced(points, points.length / 2, 0, placeAt(centre)));
    else if (Object.hasOwn(PANS, event.key)) move([0, 0], PANS[event.key]);
    else return;
    event.preventDefault();
  };

  useEffect(() => {
    const element = host.current!;
    const onWheel = (event: WheelEvent): void => {
      // A plain wheel scrolls the page, until the user has chosen the picture.
      if (!event.ctrlKey && !element.contains(document.activeElement)) return;
      event.preventDefault();
      move(pixelOf(event), pixelOf(event), 2 ** (-Math.max(-120, Math.min(120, event.deltaY)) / 300));
    };
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => element.removeEventListener('wheel', onWheel);
  });

  const draw = useDrawing(subject, camera, size);
  return (
    <div ref={host} className="plane">
      <Canvas
        label="The points. Arrow keys pan, and Enter adds a point at the centre."
        tabIndex={0}
        height={size.height}
        draw={draw}
        onPointerCancel={onPointerUp}
        {...{ onPointerDown, onPointerMove, onPointerUp, onKeyDown }}
      />
      <div className="row">
        <button className="small" aria-label="Zoom in" onClick={() => move(centre, centre, 2)}>
          +
        </button>
        <button className="small" aria-label="Zoom out" onClick={() => move(centre, centre, 0.5)}>
          −
        </button>
        <button className="small" onClick={() => setChosen(undefined)}>
          Fit
        </button>
      </div>
    </div>
  );
}

const apart = (p: number[], q: number[]): number => Math.hypot(p[0] - q[0], p[1] - q[1]);

/** A copy with `count` points from `index` replaced by these coordinates. */
function spliced(points: Float64Array, index: number, count: number, coordinates: number[]): Float64Array {
  const copy = new Float64Array(points.length - 2 * count + coordinates.length);
  copy.set(points.subarray(0, 2 * index));
  copy.set(coordinates, 2 * index);
  copy.set(points.subarray(2 * (index + count)), 2 * index + coordinates.length);
  return copy;
}
