import { classHighlighter, highlightCode } from '@lezer/highlight';
import { parser } from '@lezer/javascript';
import { type ReactNode, useMemo } from 'react';

/** A longer program is mostly data, and colouring it would slow a drag. */
const MAX_LENGTH = 4000;

/** JavaScript, in the colours of the lab's editor. */
export default function Highlighted({ code }: { code: string }): ReactNode {
  return useMemo(() => {
    if (code.length > MAX_LENGTH) return code;
    const parts: ReactNode[] = [];
    const put = (text: string, classes = ''): void => {
      parts.push(
        <span key={parts.length} className={classes}>
          {text}
        </span>,
      );
    };
    highlightCode(code, parser.parse(code), classHighlighter, put, () => put('\n'));
    return parts;
  }, [code]);
}
