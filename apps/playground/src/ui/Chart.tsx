import { plot, type PlotOptions } from '@observablehq/plot';
import { type ReactNode, useEffect, useRef } from 'react';
import { useWidth } from './use-width.js';

/** An Observable Plot, as wide as its panel. Memoise `options`; name the colours with a `Legend`. */
export function Chart({ label, options }: { label: string; options: PlotOptions }): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const width = useWidth(host);
  useEffect(() => {
    const figure = plot({ height: 280, marginLeft: 56, marginBottom: 38, ...options, width });
    // The host carries the label; Plot's own labels on plain groups are not valid ARIA.
    figure.setAttribute('aria-hidden', 'true');
    host.current!.replaceChildren(figure);
  }, [options, width]);
  return <div ref={host} className="chart" role="img" aria-label={label} />;
}
