/** The text of a file: UTF-16 by its mark or its zero bytes, else UTF-8 if it is valid, else Windows-1252. */
export function decode(bytes: Uint8Array): string {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, i) => bytes[i] === byte);
  if (startsWith(0x50, 0x4b, 3, 4) || startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
    throw new Error('This is a workbook or an archive. Save the sheet as CSV, or paste its cells.');
  }
  const start = bytes.subarray(0, 400);
  const zerosAt = (parity: number): boolean =>
    start.filter((byte, i) => i % 2 === parity && byte === 0).length > start.length / 4;
  if (startsWith(0xff, 0xfe) || zerosAt(1)) return new TextDecoder('utf-16le').decode(bytes);
  if (startsWith(0xfe, 0xff) || zerosAt(0)) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Streaming avoids a shortcut in Node 20 that reads Windows-1252 as Latin-1.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}
