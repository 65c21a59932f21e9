/** The styles that choose a font file. */
const FONT_STYLES = 'font-family font-stretch font-style font-weight';

/** The other styles that decide where lines break and how tall they are. */
const TEXT_STYLES =
  'direction font-feature-settings font-kerning font-optical-sizing font-size font-size-adjust ' +
  'font-variant font-variation-settings hyphens letter-spacing line-break line-height ' +
  'overflow-wrap scrollbar-gutter scrollbar-width tab-size text-indent text-rendering ' +
  'text-transform white-space word-break word-spacing';

/** For an element that is laid out, but is not seen and moves nothing. */
export const OUT_OF_SIGHT =
  'all:initial;position:fixed;top:0;left:0;height:0;overflow:hidden;visibility:hidden;';

/** All that the height of a field's text depends on, apart from which fonts have loaded. */
export interface Sample {
  text: string;
  css: string;
  /** The part of `css` that chooses the font. */
  font: string;
}

/** Reads the field's text and how it is set. `width` is that of its content box. */
export function takeSample(
  field: HTMLTextAreaElement,
  style: CSSStyleDeclaration,
  width: number,
): Sample {
  const copy = (names: string): string =>
    names.replace(/\S+/g, (name) => `${name}:${style.getPropertyValue(name)};`);
  const font = copy(FONT_STYLES);
  return {
    text: field.value || field.placeholder || ' ',
    css: `width:${width}px;${font}${copy(TEXT_STYLES)}`,
    font,
  };
}

/**
 * Adds a hidden textarea whose `scrollHeight` is the height of the sample. Shrinking the field
 * itself to measure it would shorten the page for a moment, and so move its scroll position.
 */
export function addMirror(document: Document, { text, css }: Sample): HTMLTextAreaElement {
  const mirror = document.createElement('textarea');
  mirror.style.cssText = OUT_OF_SIGHT + css;
  mirror.value = text;
  return document.documentElement.appendChild(mirror);
}
