import { probeFont } from './fontProbe';

/** Tells when a font has arrived. */
export interface FontWatcher {
  /** Follows this font in place of the last. It is a write. */
  follow(font: string): void;
  /** Waits for the fonts that are loading now. Call it after a layout, which starts their loads. */
  awaitLoading(): void;
  stop(): void;
}

/** A probe sees a new typeface arrive. Loads are awaited too, for letters that the probe lacks. */
export function watchFonts(document: Document, onLoad: () => void): FontWatcher {
  const awaited = new WeakSet<FontFace>();
  let followed: string | undefined;
  let stopProbing: (() => void) | undefined;
  let isStopped = false;

  return {
    follow(font) {
      // A fit that was under way may outlast the field.
      if (font === followed || isStopped) return;
      followed = font;
      stopProbing?.();
      stopProbing = probeFont(document, font, onLoad);
    },
    awaitLoading() {
      if (document.fonts.status !== 'loading') return;
      document.fonts.forEach((face) => {
        if (face.status !== 'loading' || awaited.has(face)) return;
        awaited.add(face);
        // One that fails gives way to the next in the list, which changes the text too.
        face.loaded.then(onLoad, onLoad);
      });
    },
    stop() {
      isStopped = true;
      stopProbing?.();
    },
  };
}
