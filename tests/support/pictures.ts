import { Buffer } from "node:buffer";
import { crc32, deflateSync } from "node:zlib";

/** A grey PNG. `noise` is how many random bits each pixel has, which decides the size of the file. */
export function png(width: number, height: number, noise = 0) {
  const u32 = (n: number) => Buffer.from([n >>> 24, n >>> 16, n >>> 8, n]);
  const chunk = (type: string, data: Uint8Array) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([u32(data.length), body, u32(crc32(body))]);
  };
  let seed = 1;
  const rows = new Uint8Array((width + 1) * height).map((_, at) => {
    seed = seed * 48271 % 2147483647;
    return at % (width + 1) && (noise ? (seed % 2 ** noise) << (8 - noise) : 128);
  });
  return new Uint8Array(Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    chunk("IHDR", Buffer.concat([u32(width), u32(height), Buffer.from([8, 0, 0, 0, 0])])),
    chunk("IDAT", deflateSync(rows)),
    chunk("IEND", new Uint8Array()),
  ]));
}

/** A JPEG with the metadata of a phone that was held upright: turned by a quarter, and with a place. */
export function asFromPhone(jpeg: Uint8Array) {
  const exif = Buffer.concat([
    Buffer.from("Exif\0\0MM\0*"),
    // The orientation, and where the location is.
    Buffer.from("00000008" + "0002" + "011200030000000100060000" + "882500040000000100000026" + "00000000", "hex"),
    Buffer.from("0001" + "001c00070000000c00000038" + "00000000", "hex"),
    Buffer.from("SECRET-PLACE"),
  ]);
  const marker = Buffer.from([0xff, 0xe1, 0, exif.length + 2]);
  return new Uint8Array(Buffer.concat([jpeg.subarray(0, 2), marker, exif, jpeg.subarray(2)]));
}
