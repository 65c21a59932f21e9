import { readSize } from '../../measure/readSize';
import { READ, WRITE, type Job } from '../../paint/batch';
import { addMirror, takeSample, type Sample } from './mirror';
import type { FieldBox } from './readFieldBox';
import { watchFonts } from './watchFonts';
import { watchText } from './watchText';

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

  const fonts = watchFonts(field.ownerDocument, () => {
    measured = undefined;
    refit();
  });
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
    fonts.follow(sample.font);
    const mirror = isKnown ? undefined : addMirror(field.ownerDocument, sample);
    yield READ;
    if (mirror) textHeight = mirror.scrollHeight;
    fonts.awaitLoading();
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
      fonts.stop();
      unwatch();
    },
  };
}
