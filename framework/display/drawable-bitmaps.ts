/** A bitmap that is ready to show. */
export interface LoadedBitmap {
  readonly url: string;
  /** For a nine-patch, how many pixels do not stretch: top, right, bottom, left. */
  readonly slices?: readonly number[];
}

const SIGNATURES = [
  [/^\x89PNG/, 'image/png'],
  [/^\xff\xd8\xff/, 'image/jpeg'],
  [/^GIF8/, 'image/gif'],
  [/^RIFF.{4}WEBP/s, 'image/webp'],
] as const;

const MAX_NINE_PATCH_PIXELS = 4_000_000;

/** Null unless the bytes are a raster image. Its type is stated, so it is never taken for a document. */
export async function loadBitmap(bytes: Uint8Array, path: string): Promise<LoadedBitmap | null> {
  const head = String.fromCharCode(...bytes.subarray(0, 12));
  const type = SIGNATURES.find(([signature]) => signature.test(head))?.[1];
  if (!type) return null;
  const blob = new Blob([bytes as Uint8Array<ArrayBuffer>], { type });
  return path.endsWith('.9.png') ? loadNinePatch(blob) : { url: URL.createObjectURL(blob) };
}

/** Cuts off the one-pixel frame, in which black marks what stretches. */
async function loadNinePatch(blob: Blob): Promise<LoadedBitmap | null> {
  const image = await createImageBitmap(blob);
  const [width, height] = [image.width - 2, image.height - 2];
  if (width * height > MAX_NINE_PATCH_PIXELS) return null;
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) return null;
  const draw = (x: number, y: number): void => {
    context.clearRect(0, 0, width, height);
    context.drawImage(image, x, y);
  };
  const fixedEnds = (across: number, down: number): [number, number] => {
    const pixels = context.getImageData(0, 0, across, down).data;
    const marks = pixels
      .filter((_, at) => at % 4 === 3)
      .map((alpha, at) => (pixels[at * 4] ? 0 : alpha));
    return marks.includes(255)
      ? [marks.indexOf(255), marks.length - 1 - marks.lastIndexOf(255)]
      : [0, 0];
  };
  draw(-1, 0);
  const [left, right] = fixedEnds(width, 1);
  draw(0, -1);
  const [top, bottom] = fixedEnds(1, height);
  draw(-1, -1);
  return {
    url: URL.createObjectURL(await canvas.convertToBlob()),
    slices: [top, right, bottom, left],
  };
}
