import { READ, WRITE, type Job } from '../core';
import { readSize } from '../layout/readSize';
import type { Undo } from '../utils';
import { OUT_OF_SIGHT, watchFont, watchText } from './watchText';

/** The parts of a field that are not its text. */
export interface FieldBox {
  style: CSSStyleDeclaration;
  /** The width of the border box. */
  width: number;
  /** The width that the text has when there is no scrollbar. */
  contentWidth: number;
  /** The padding and border, if CSS `height` includes them. */
  edges: number;
  /** The padding and border, if CSS `height` leaves them out. */
  outside: number;
  /** The height of the horizontal scrollbar that `wrap="off"` may bring. */
  scrollbar: number;
}

/** Does the work of `field-sizing` for one field, in a browser that lacks it. */
export interface Measurer {
  /** Reads the text. Returns the job that sets the height, to be started in the step `WRITE`. */
  measure(box: FieldBox): Job;
  stop(): void;
}

/** @param refit Asks for a `measure`, when the text or its font has changed with no render. */
export function createMeasurer(field: HTMLTextAreaElement, refit: () => void): Measurer {
  let measured: Sample | undefined;
  let textHeight = 0;
  let scrolls = false;
  /** A field with no width of its own widens by its scrollbar, and the text gets none of that. */
  let widening = 0;
  field.style.overflowY = 'hidden';

  const page = field.ownerDocument;
  const awaited = new WeakSet<FontFace>();
  let font: { css: string; unwatch: Undo } | undefined;
  let isStopped = false;
  const onFontLoad = (): void => {
    measured = undefined;
    refit();
  };
  const unwatch = watchText(field, refit);

  function measure(box: FieldBox): Job {
    const sample = takeSample(field, box.style, box.contentWidth - widening);
    const isKnown = sample.text === measured?.text && sample.css === measured.css;
    measured = sample;
    return setHeight(box, sample, isKnown);
  }

  function* setHeight(
    { edges, outside, scrollbar }: FieldBox,
    sample: Sample,
    isKnown: boolean,
  ): Job {
    // A fit that was under way may outlast the field.
    if (sample.font !== font?.css && !isStopped) {
      font?.unwatch();
      font = { css: sample.font, unwatch: watchFont(page, sample.font, onFontLoad) };
    }
    const mirror = isKnown ? undefined : addMirror(page, sample);
    yield READ;
    if (mirror) textHeight = mirror.scrollHeight;
    // That layout may have started loads, for letters which the font's probe lacks. One that fails
    // gives way to the next in the list, which changes the text too.
    for (const face of page.fonts.status === 'loading' ? page.fonts : []) {
      if (face.status === 'loading' && !awaited.has(face)) face.loaded.then(onFontLoad, onFontLoad);
      if (face.status === 'loading') awaited.add(face);
    }
    yield WRITE;
    mirror?.remove();
    const height = textHeight + scrollbar + edges;
    field.style.height = `${height}px`;
    yield READ;
    yield* scrollIfCapped(height + outside);
  }

  // `overflow: auto` would not do: a scrollbar narrows the text, whose extra rows then keep it there.
  function* scrollIfCapped(wantedHeight: number): Job {
    const before = readSize(field);
    const isCapped = !!before && wantedHeight - before.height >= 1;
    yield WRITE;
    if (!before || isCapped === scrolls) return;
    scrolls = isCapped;
    field.style.overflowY = scrolls ? 'auto' : 'hidden';
    yield READ;
    widening = scrolls ? (readSize(field) ?? before).width - before.width : 0;
  }

  return {
    measure,
    stop() {
      isStopped = true;
      font?.unwatch();
      unwatch();
    },
  };
}

/** The styles that choose a font file. */
const FONT_STYLES = 'font-family font-stretch font-style font-weight';

/** The other styles that decide where lines break and how tall they are. */
const TEXT_STYLES =
  'direction font-feature-settings font-kerning font-optical-sizing font-size font-size-adjust ' +
  'font-variant font-variation-settings hyphens letter-spacing line-break line-height ' +
  'overflow-wrap scrollbar-gutter scrollbar-width tab-size text-indent text-rendering ' +
  'text-transform white-space word-break word-spacing';

/** All that the height of a field's text depends on, apart from which fonts have loaded. */
interface Sample {
  text: string;
  css: string;
  /** The part of `css` that chooses the font. */
  font: string;
}

/** Reads the field's text and how it is set. `width` is that of its content box. */
function takeSample(field: HTMLTextAreaElement, style: CSSStyleDeclaration, width: number): Sample {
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
function addMirror(document: Document, { text, css }: Sample): HTMLTextAreaElement {
  const mirror = document.createElement('textarea');
  mirror.style.cssText = OUT_OF_SIGHT + css;
  mirror.value = text;
  return document.documentElement.appendChild(mirror);
}
