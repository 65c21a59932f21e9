import { hold } from '../animation';
import { READ, WRITE, type Job } from '../core';
import { readSize, restorePositions, type ScrollPositions, type Size } from '../layout';
import { listen, toPx, undoAll, type Undo } from '../utils';
import { watchText } from './watchText';

/** Does the work of `field-sizing` for one field, in a browser that lacks it. */
export interface Measurer {
  /** A job that sets the height, to be started in the step `WRITE`. */
  fit(box: FieldBox): Job;
  stop: Undo;
}

/** The parts of a field that are not its text. */
export interface FieldBox extends Size {
  /** The padding and border, if CSS `height` includes them. */
  edges: number;
  /** The padding and border, if CSS `height` leaves them out. */
  outside: number;
  /** The border, the scrollbar of `wrap="off"`, and the padding below, which WebKit omits under a placeholder. */
  frame: number;
  marginBottom: number;
  /** Where the field and the scrollers around it are. */
  scroll: ScrollPositions;
}

/** @param refit Asks for a `fit`, when the text or its font has changed with no render. */
export function createMeasurer(field: HTMLTextAreaElement, refit: () => void): Measurer {
  const { fonts } = field.ownerDocument;
  const awaited = new WeakSet<FontFace>();
  field.style.overflowY = 'hidden';

  function* fit({ height, outside, frame, scroll, ...box }: FieldBox): Job {
    // The margin takes the field's room, or the page could lose its scrollbar and the text get wider.
    const marginBottom = toPx(box.marginBottom + height);
    const flat = hold(field, {
      height: 0,
      minHeight: 0,
      flex: 'none',
      paddingBottom: 0,
      overflowY: 'hidden',
      marginBottom,
    });
    yield READ;
    const wanted = field.scrollHeight + frame;
    // That layout may have started loads, for which WebKit fires no event.
    for (const face of fonts.status === 'loading' ? fonts : [])
      if (face.status === 'loading' && !awaited.has(face) && awaited.add(face))
        face.loaded.then(refit, refit);
    yield WRITE;
    flat.cancel();
    field.style.height = toPx(wanted - outside);
    yield READ;
    const isCapped = wanted - (readSize(field)?.height ?? wanted) >= 1;
    yield WRITE;
    // `overflow: auto` would not do: a scrollbar narrows the text, whose extra rows then keep it there.
    field.style.overflowY = isCapped ? 'auto' : 'hidden';
    yield READ;
    restorePositions(scroll);
  }

  return { fit, stop: undoAll([watchText(field, refit), listen(fonts, 'loading', refit)]) };
}
