import type { ComponentType, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { recordFrames } from 'afterpaint/testing';
import type { EntranceProps } from '../entrances';
import { recordEntrance, type Frame } from '../recording';
import type { CollapseProps } from './collapses';

/** The column that is recorded and drawn, in pixels: a row, the panel, and another row. */
export const COLUMN = { row: 16, panel: 36, gap: 16 };

export interface CollapseFrame {
  /** Milliseconds since the first frame. */
  time: number;
  /** Absent once it has unmounted. */
  panel?: { top: number; height: number };
  /** The top of the row under the panel. */
  below: number;
}

function createStage() {
  const stage = document.body.appendChild(document.createElement('div'));
  const root = createRoot(stage);
  return { stage, render: (ui: ReactNode) => flushSync(() => root.render(ui)) };
}

/** A page that has only just loaded or changed drops frames. */
const rest = () => recordFrames(() => 0, { frames: 30 });

export async function recordMount(Entrance: ComponentType<EntranceProps>): Promise<Frame[]> {
  const { stage, render } = createStage();
  await rest();
  const recording = recordEntrance(stage, new AbortController().signal);
  render(<Entrance reflow={false}>Saved</Entrance>);
  return recording;
}

/** From the first frame of its exit to the first in which it is gone. */
export async function recordCollapse(Collapse: ComponentType<CollapseProps>) {
  const { stage, render } = createStage();
  const column = (open: boolean) => (
    <div style={{ display: 'flex', flexDirection: 'column', gap: COLUMN.gap }}>
      <div style={{ height: COLUMN.row }} />
      <Collapse open={open}>
        <div style={{ height: COLUMN.panel }} />
      </Collapse>
      <div style={{ height: COLUMN.row }} />
    </div>
  );
  render(column(true));
  await rest();

  let start: number | undefined;
  function read(now: number): CollapseFrame {
    const origin = stage.getBoundingClientRect().top;
    const boxes = [...stage.firstElementChild!.children].map((child) => {
      const { top, height } = child.getBoundingClientRect();
      return { top: top - origin, height };
    });
    const below = boxes.pop()!.top;
    return { time: now - (start ??= now), panel: boxes[1], below };
  }
  const recording = recordFrames(read, { until: ({ panel }) => !panel });
  render(column(false));
  return recording;
}
