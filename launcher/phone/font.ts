import url from '@fontsource-variable/roboto/files/roboto-latin-wght-normal.woff2?url';

let face: FontFace | undefined;

/** A shadow root cannot declare a font, so the phone adds its own to the page, once. */
export function registerFont(): void {
  if (face) return;
  face = new FontFace('Tabdroid Roboto', `url("${url}")`, { weight: '100 900', display: 'swap' });
  document.fonts.add(face);
  // If the page's policy refuses it, the text keeps the system's font.
  face.load().catch(() => undefined);
}
