import type { ReactNode } from 'react';

/** A problem, or with `tone="info"` a remark. */
export function Notice({ tone = 'error', children }: { tone?: 'error' | 'info'; children: ReactNode }): ReactNode {
  return (
    <div className={`notice notice-${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
      {children}
    </div>
  );
}
