import { useStickToBottom } from 'afterpaint';
import { recordFrames } from 'afterpaint/testing';
import * as t from '../../support';

/** What `read` saw in the first painted frames after the change. */
export function painted<T>(read: () => T, change: () => unknown, frames = 3) {
  const recording = recordFrames(read, { frames });
  change();
  return recording;
}

export const box = () => t.byId('box');

export async function scrollBox(top: number) {
  box().scrollTo({ top, behavior: 'instant' });
  await t.frames();
}

export const range = (from: number, to: number) =>
  Array.from({ length: to - from }, (_, i) => from + i);

export const chat = {} as ReturnType<typeof useStickToBottom>;

export function Chat({
  from = 0,
  to = 30,
  rowHeight = 40,
  head = null,
  tail = null,
  style = {},
  List = 'div' as React.ElementType,
  contentKey = '',
}) {
  const { scrollRef, contentRef, isAtBottom } = Object.assign(chat, useStickToBottom());
  return (
    <div
      id="box"
      // Inline, as merged refs often are, so React sets it anew on each render.
      ref={(element) => scrollRef(element)}
      tabIndex={0}
      data-at-bottom={isAtBottom}
      style={{ height: 300, width: 300, overflow: 'auto', ...style }}
    >
      <div id="content" key={contentKey} ref={contentRef}>
        {head}
        <List>
          {range(from, to).map((n) => (
            <div key={n} id={`row${n}`} style={{ height: rowHeight }}>
              {n}
            </div>
          ))}
        </List>
        {tail}
      </div>
    </div>
  );
}

export const isAtBottom = () => box().dataset.atBottom === 'true';
export const fromBottom = () => box().scrollHeight - box().clientHeight - box().scrollTop;
export const topOf = (row: number) => t.rectOf(`row${row}`).top - t.rectOf('box').top;
