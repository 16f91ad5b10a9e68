import { deflateRawSync, inflateRawSync } from "node:zlib";

/** A value that waits as the bytes of its JSON, which cost the garbage collector nothing. */
export interface Packed {
  bytes: Uint8Array;
  isCompressed: boolean;
}

/** Packs values. Past `mostPlain` bytes in all, memory matters more than the time that compressing takes. */
export function createPacker(mostPlain: number): (value: unknown) => Packed {
  let size = 0;
  return (value) => {
    const bytes = new TextEncoder().encode(JSON.stringify(value));
    const isCompressed = (size += bytes.length) > mostPlain;
    // The copy lets go of the larger buffer that zlib wrote into.
    return { bytes: isCompressed ? new Uint8Array(deflateRawSync(bytes, { level: 1 })) : bytes, isCompressed };
  };
}

/** A fresh copy of the value that was packed. */
export function unpack<Value>({ bytes, isCompressed }: Packed): Value {
  return JSON.parse(new TextDecoder().decode(isCompressed ? inflateRawSync(bytes) : bytes));
}
