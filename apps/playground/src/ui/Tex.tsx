import 'katex/dist/katex.min.css';
import katex from 'katex';
import { type ReactNode, useLayoutEffect, useRef } from 'react';

/** Typeset LaTeX. KaTeX runs untrusted, so no command can make a link or markup. */
export function Tex({ children, block = false }: { children: string; block?: boolean }): ReactNode {
  const host = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    katex.render(children, host.current!, { displayMode: block, throwOnError: false, strict: false, maxSize: 10 });
  }, [children, block]);
  // A wide formula scrolls, so the keyboard must reach it.
  return <span ref={host} className={block ? 'tex-block' : undefined} tabIndex={block ? 0 : undefined} />;
}
