import type { ReactNode } from 'react';
import { Notice } from '../../ui/Notice.js';

/** The library's reason for giving no answer, without the name of the function that gave it. */
export function Refusal({ lead, reason }: { lead: string; reason: string }): ReactNode {
  return (
    <Notice tone="info">
      {lead}:{' '}
      {reason
        .replace(/^\w+: /, '')
        .replace(/\ba must/, 'A must')
        .replace(/\.$/, '')}
      .
    </Notice>
  );
}
