import { decodeText } from "./decode.ts";

/** A file's text, and the way back to bytes in the same encoding. */
export interface Reversible {
  text: string;
  /** Gives nothing if the encoding lacks one of the characters. */
  encode(text: string): Uint8Array | undefined;
}

const UTF8_SEQUENCE =
  /[\xC2-\xDF][\x80-\xBF]|(?:\xE0[\xA0-\xBF]|\xED[\x80-\x9F]|[\xE1-\xEC\xEE\xEF][\x80-\xBF])[\x80-\xBF]|(?:\xF0[\x90-\xBF]|[\xF1-\xF3][\x80-\xBF]|\xF4[\x80-\x8F])[\x80-\xBF]{2}|[\x80-\xFF]/g;
/** Damaged bytes in UTF-8 are held as lone surrogates, which no whole text has. */
const DAMAGED = 0xdc00;

/** Decodes a file so that encoding its text again gives the same bytes, even damaged ones. */
export function decodeReversibly(bytes: Uint8Array): Reversible {
  const { text, encoding, marked } = decodeText(bytes);
  const mark = marked ? "\uFEFF" : "";
  if (encoding === "windows-1252") return { text, encode: encodeWindows1252 };
  if (encoding !== "utf-8") return { text, encode: (edited) => encodeUtf16(mark + edited, encoding === "utf-16le") };
  return {
    text: text.includes("\uFFFD") ? decodeDamagedUtf8(bytes).slice(mark.length) : text,
    encode: (edited) => encodeUtf8(mark + edited),
  };
}

function decodeDamagedUtf8(bytes: Uint8Array): string {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("").replace(UTF8_SEQUENCE, (sequence, at) => {
    if (sequence.length === 1) return String.fromCharCode(DAMAGED + bytes[at]);
    return decoder.decode(bytes.subarray(at, at + sequence.length));
  });
}

function encodeUtf8(text: string): Uint8Array {
  const encoder = new TextEncoder();
  if (text.isWellFormed()) return encoder.encode(text);
  const pieces = text.split(/([\udc80-\udcff])/u);
  return Uint8Array.from(
    pieces.flatMap((piece, index) => index % 2 ? piece.charCodeAt(0) - DAMAGED : [...encoder.encode(piece)]),
  );
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) view.setUint16(index * 2, text.charCodeAt(index), littleEndian);
  return new Uint8Array(view.buffer);
}

function encodeWindows1252(text: string): Uint8Array | undefined {
  const characters = new TextDecoder("windows-1252").decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  const bytes = Array.from(text, (character) => characters.indexOf(character));
  return bytes.includes(-1) ? undefined : Uint8Array.from(bytes);
}
