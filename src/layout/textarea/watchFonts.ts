/** Tells when a font has arrived. */
export interface FontWatcher {
  /** Waits for the fonts that are loading now. Call it after a layout, which starts their loads. */
  check(): void;
  stop(): void;
}

/** Follows each font by itself: `loadingdone` waits for the slowest, and not every browser fires it. */
export function watchFonts(fonts: FontFaceSet, onLoad: () => void): FontWatcher {
  const awaited = new WeakSet<FontFace>();

  function check(): void {
    if (fonts.status !== 'loading') return;
    fonts.forEach((font) => {
      if (font.status !== 'loading' || awaited.has(font)) return;
      awaited.add(font);
      // One that fails gives way to the next in the list, which changes the text too.
      font.loaded.then(onLoad, onLoad);
    });
  }

  fonts.addEventListener('loading', check);
  // A font that starts to load while another is loading gets no `loading` event.
  fonts.addEventListener('loadingdone', onLoad);
  return {
    check,
    stop() {
      fonts.removeEventListener('loading', check);
      fonts.removeEventListener('loadingdone', onLoad);
    },
  };
}
