import { type ReactNode, useState } from 'react';

export function CopyButton({ label, text }: { label: string; text: () => string }): ReactNode {
  const [outcome, setOutcome] = useState<string>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text());
      setOutcome('Copied');
    } catch {
      setOutcome('Not allowed');
    }
    setTimeout(() => setOutcome(undefined), 1500);
  };
  return (
    <button className="small" aria-live="polite" onClick={copy}>
      {outcome ?? label}
    </button>
  );
}
