const MAX_LINES = 200;
const MAX_LINE_LENGTH = 2000;

/** The first lines that the lab's code has logged. */
export const loggedLines: string[] = [];

function show(value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value);
  const plain = (_key: string, part: unknown): unknown =>
    typeof part === 'bigint' ? String(part) : ArrayBuffer.isView(part) ? Array.from(part as Uint8Array) : part;
  try {
    return Array.isArray(value) || value.toString === Object.prototype.toString
      ? JSON.stringify(value, plain)
      : String(value);
  } catch {
    return '[an object that cannot be shown]';
  }
}

export function captureConsole(): void {
  console.log =
    console.warn =
    console.error =
      (...values: unknown[]) => {
        if (loggedLines.length < MAX_LINES) loggedLines.push(values.map(show).join(' ').slice(0, MAX_LINE_LENGTH));
      };
}
