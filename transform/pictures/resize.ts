// Copies are made by ImageMagick's WebAssembly build, which needs no permission and starts no threads of its own.
import type * as Library from "@imagemagick/magick-wasm";
import type { ImageResult } from "../contract/pictures.ts";
import { packageModule, packageWasm } from "../load/package-code.ts";
import { messageOf } from "../text/diagnostic.ts";

type Magick = typeof Library;
type Image = Library.IMagickImage;

const LIBRARY = "npm:@imagemagick/magick-wasm@0.0.43";
/** How decoders report a file that they could only read a part of. */
const CUT_SHORT = /premature end|corrupt jpeg data: (bad|found)|insufficient image data|not enough image data/i;

/** Loads the library, and gives a function that makes a picture's copies. */
export async function loadResizer(): Promise<(picture: Uint8Array, widths: number[]) => ImageResult> {
  const magick = await packageModule<Magick>(LIBRARY);
  await magick.initializeImageMagick(await packageWasm(`${LIBRARY}/magick.wasm`));
  return (picture, widths) => {
    const image = magick.MagickImage.create();
    try {
      return { files: makeCopies(magick, image, picture, widths) };
    } catch (error) {
      const reason = messageOf(error).replace(/\s*([`'].*)?@ .*/s, "").replace(/(?<=[a-z])(?=[A-Z])/g, " ")
        .toLowerCase();
      return { files: [], fault: `This picture is damaged, so it is published as it is: ${reason}.` };
    } finally {
      image.dispose();
    }
  };
}

function makeCopies(magick: Magick, image: Image, picture: Uint8Array, widths: number[]): Uint8Array<ArrayBuffer>[] {
  // Naming the format keeps a file from reaching any of the library's other decoders.
  const format = picture[0] === 0xff ? "JPEG" : picture[0] === 0x89 ? "PNG" : "WEBP";
  const settings = new magick.MagickReadSettings({ format });
  const widest = Math.max(...widths);
  // A JPEG decodes several times faster at a fraction of its size.
  if (format === "JPEG") settings.setDefine("jpeg:size", `${widest}x${widest}`);
  const warnings: string[] = [];
  image.onWarning = ({ error }) => warnings.push(error.message);
  image.read(picture, settings);
  const damage = warnings.find((warning) => CUT_SHORT.test(warning));
  if (damage) throw new Error(damage);

  image.autoOrient();
  // The colour profile is the only metadata that changes how a picture looks. WebP has room for an RGB one alone.
  const profile = image.getColorProfile();
  image.strip();
  if (profile?.colorSpace === magick.ColorSpace.sRGB) image.setProfile(profile);

  // Each copy is made from the one before, which is far quicker than from the original.
  const copies = new Map<number, Uint8Array<ArrayBuffer>>();
  for (const width of widths.toSorted((a, b) => b - a)) {
    if (width < image.width) image.resize(width, 0, magick.FilterType.Catrom);
    copies.set(width, encodeWithin(image, picture.length, format === "PNG"));
  }
  return widths.map((width) => copies.get(width)!);
}

/** Pages name a copy before it is made, so it has to come out no larger than its source, whatever that costs. */
function encodeWithin(image: Image, limit: number, isDrawing: boolean): Uint8Array<ArrayBuffer> {
  // 100 is lossless, which suits flat colours. Text in a screenshot needs more than a photo does.
  for (const quality of isDrawing ? [88, 100, 70, 45, 20] : [78, 60, 40, 20]) {
    image.quality = quality;
    image.settings.setDefine("webp:lossless", String(quality === 100));
    image.settings.setDefine("webp:method", "3");
    const copy = image.write("WEBP", (bytes) => bytes.slice());
    if (copy.length <= limit) return copy;
  }
  return image.clone((smaller) => {
    smaller.resize(Math.ceil(image.width * 0.7), 0);
    return encodeWithin(smaller, limit, isDrawing);
  });
}
