const LONGEST_SIDE = 2048;
const QUALITY = 0.85;

/** A canvas would keep only the first frame. APNG and WebP name their animation near the start. */
async function isAnimated(photo: Blob, type: string): Promise<boolean> {
  return type !== 'image/jpeg' && /acTL|ANIM/.test(await photo.slice(0, 4096).text());
}

function isOpaque({ data }: ImageData): boolean {
  for (let alpha = 3; alpha < data.length; alpha += 4) if (data[alpha] !== 255) return false;
  return true;
}

/**
 * Draws the photo upright and no larger than a screen needs, which also drops its metadata.
 * Undefined if that would lose an animation.
 */
export async function scalePhoto(
  photo: Blob,
  { type, mayBecomeJpeg }: { type: string; mayBecomeJpeg: boolean },
): Promise<Blob | undefined> {
  if (await isAnimated(photo, type)) return undefined;
  // By default this turns the picture as its Exif orientation says.
  const bitmap = await createImageBitmap(photo);
  const scale = Math.min(1, LONGEST_SIDE / Math.max(bitmap.width, bitmap.height));
  const width = Math.ceil(bitmap.width * scale);
  const height = Math.ceil(bitmap.height * scale);
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser gave no canvas to draw on.');
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0, width, height);
  bitmap.close();
  const asJpeg = mayBecomeJpeg && isOpaque(context.getImageData(0, 0, width, height));
  const wanted = asJpeg ? 'image/jpeg' : type;
  const scaled = await canvas.convertToBlob({ type: wanted, quality: QUALITY });
  // Safari answers with a PNG when it is asked for WebP.
  return scaled.type === wanted ? scaled : undefined;
}
