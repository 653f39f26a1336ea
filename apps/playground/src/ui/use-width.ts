import { type RefObject, useLayoutEffect, useState } from 'react';

/** The inner width of an element in CSS pixels, so that a picture is drawn at its real size and its text stays legible. */
export function useWidth(element: RefObject<HTMLElement | null>): number {
  const [width, setWidth] = useState(320);
  useLayoutEffect(() => {
    const target = element.current!;
    const measure = (): void => setWidth(target.clientWidth || 320);
    const observer = new ResizeObserver(measure);
    measure();
    observer.observe(target);
    return () => observer.disconnect();
  }, [element]);
  return width;
}
