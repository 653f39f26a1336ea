import * as v from 'valibot';

/**
 * A link is `#/<page>/<version>/<state>.<checksum>`: the page's whole state as UTF-8 JSON in base64url, and the 32-bit
 * FNV-1a hash of that text in base 36. Links are kept for ever, so a change to a page's state either adds a field with
 * a default or raises the version and migrates here.
 */
const VERSION = 1;

/** Chat programs and browsers cut longer links. */
export const MAX_LINK_LENGTH = 100_000;

export type Decoded<State> = { readonly state: State } | { readonly problem: string };

const DAMAGED = { problem: 'This link is damaged; part of it may have been cut off.' };

export const pageOfLink = (hash: string): string => hash.split('/')[1] ?? '';

function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

export function encodeLink(page: string, state: unknown): string {
  const bytes = Array.from(new TextEncoder().encode(JSON.stringify(state)), (byte) => String.fromCharCode(byte));
  const payload = btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `#/${page}/${VERSION}/${payload}.${checksum(payload)}`;
}

/** The state in a link. One with none gives the schema's defaults. */
export function decodeLink<State>(hash: string, schema: v.GenericSchema<unknown, State>): Decoded<State> {
  const [, , version, body = '', ...rest] = hash.split('/');
  if (!version && !body) return { state: v.parse(schema, {}) };
  if (/^\d{1,4}$/.test(version) && Number(version) > VERSION) {
    return { problem: `This link is from a newer playground (format ${version}; this one reads up to ${VERSION}).` };
  }
  const [payload, sum] = body.split('.');
  if (version !== String(VERSION) || rest.length > 0 || hash.length > MAX_LINK_LENGTH || sum !== checksum(payload))
    return DAMAGED;

  let json: unknown;
  try {
    const bytes = Uint8Array.from(atob(payload.replaceAll('-', '+').replaceAll('_', '/')), (c) => c.charCodeAt(0));
    json = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    return DAMAGED;
  }
  const parsed = v.safeParse(schema, json);
  if (parsed.success) return { state: parsed.output };
  const field = v.getDotPath(parsed.issues[0]) ?? 'state';
  return { problem: `This link is damaged, or from a newer playground: its “${field.slice(0, 40)}” cannot be used.` };
}
