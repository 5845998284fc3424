import { isAscii, isUtf8 } from 'node:buffer';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** A file's characters as saved: line ends untouched, the byte-order mark set aside. */
export interface Decoded {
  text: string;
  encoding: Encoding;
  hasMark: boolean;
}

const MARK = '\uFEFF';
// Bytes 0x80 to 0x9F. Some Node versions decode this code page as Latin-1, and none can encode it.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';
const SAMPLE_BYTES = 4096;

/** Undefined for bytes that are not text in a supported encoding. */
export function decode(bytes: Buffer): Decoded | undefined {
  const encoding = detectEncoding(bytes);
  if (!encoding) return undefined;
  const text = decodeAs(bytes, encoding);
  if (encoding.startsWith('utf-16') && text.includes('\0')) return undefined;
  const hasMark = text.startsWith(MARK);
  return { text: hasMark ? text.slice(1) : text, encoding, hasMark };
}

/** Undefined when the encoding lacks one of the characters. */
export function encode({ text, encoding, hasMark }: Decoded): Buffer | undefined {
  const marked = hasMark ? MARK + text : text;
  if (encoding === 'utf-8') return Buffer.from(marked);
  if (encoding === 'utf-16le') return Buffer.from(marked, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(marked, 'utf16le').swap16();
  const codes = Array.from(text, (character) => {
    const special = WINDOWS_1252.indexOf(character);
    return special === -1 ? character.charCodeAt(0) : 0x80 + special;
  });
  return codes.some((code) => code > 0xff) ? undefined : Buffer.from(codes);
}

function detectEncoding(bytes: Buffer): Encoding | undefined {
  const isEven = bytes.length % 2 === 0;
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return isEven ? 'utf-16le' : undefined;
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return isEven ? 'utf-16be' : undefined;
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return isUtf8(bytes) ? 'utf-8' : guessLegacyEncoding(bytes);

  // With no mark, UTF-16 shows as a zero in every other byte of its ASCII characters.
  const zeros = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (isEven && odd > sample.length / 8 && odd > even * 10) return 'utf-16le';
  if (isEven && even > sample.length / 8 && even > odd * 10) return 'utf-16be';
  // A stray zero in a source file does not make it binary.
  return (even + odd) * 100 < sample.length && isUtf8(bytes) ? 'utf-8' : undefined;
}

/** For bytes that are not valid UTF-8. Undefined for another script's code page, which would be misread. */
function guessLegacyEncoding(bytes: Buffer): Encoding | undefined {
  const asUtf8 = bytes.toString();
  const count = (pattern: RegExp): number => asUtf8.length - asUtf8.replace(pattern, '').length;
  // Such as a quotation mark pasted into a UTF-8 file from elsewhere.
  const strayBytes = count(/\uFFFD/g);
  if (strayBytes <= count(/[\xa0-\ufffc]/g)) return 'utf-8';
  return /[\xa1-\xff]{4}/.test(bytes.toString('latin1')) ? undefined : 'windows-1252';
}

function decodeAs(bytes: Buffer, encoding: Encoding): string {
  if (encoding === 'utf-8') return bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
  if (encoding === 'utf-16le') return bytes.toString('utf16le');
  if (encoding === 'utf-16be') return Buffer.from(bytes).swap16().toString('utf16le');
  return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}
