import type { ReactNode } from 'react';
import type { Frame } from '../recording';
import css from './Picture.css?raw';
import { COLUMN, type CollapseFrame } from './record';

const CELL = { width: 72, height: 116, step: 78, padding: 8 };
const INNER = CELL.width - 2 * CELL.padding;
const [WIDTH, HEIGHT] = [860, 438];
const COLUMNS = [24, 452];
const ROWS = [92, 266];

export interface Recordings {
  entrance: Frame[];
  collapse: CollapseFrame[];
}

/** Hand-made transitions above the kit's. Every shape, time and verdict comes from the recordings. */
export function Picture({ byHand, withKit }: { byHand: Recordings; withKit: Recordings }) {
  return (
    <svg xmlns="http://www.w3.org/2000/svg" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} width={WIDTH}>
      <style>{css}</style>
      <rect className="ground" x={0.5} y={0.5} width={WIDTH - 1} height={HEIGHT - 1} rx={14} />
      {[
        ['A toast enters', 'By hand: a CSS transition, started in useLayoutEffect'],
        ['A panel shuts, in a column with a gap', 'By hand: 1fr to 0fr, then unmount'],
      ].map(([title, recipe], column) => (
        <g key={title} transform={`translate(${COLUMNS[column]} 36)`}>
          <text className="title">{title}</text>
          <text y={19}>{recipe}</text>
        </g>
      ))}
      <Entrance name="By hand" y={ROWS[0]!} frames={byHand.entrance} />
      <Collapse name="By hand" y={ROWS[0]!} frames={byHand.collapse} />
      <Entrance name="afterpaint’s SlideIn" y={ROWS[1]!} frames={withKit.entrance} />
      <Collapse name="afterpaint’s Collapsible" y={ROWS[1]!} frames={withKit.collapse} />
      <text className="small" x={WIDTH / 2} y={HEIGHT - 14}>
        Drawn from frames recorded in Chromium with recordFrames
      </text>
    </svg>
  );
}

interface RecordingProps<T> {
  name: string;
  y: number;
  frames: T[];
}

const nearest = <T extends { time: number }>(frames: T[], time: number) =>
  frames.reduce((a, b) => (Math.abs(b.time - time) < Math.abs(a.time - time) ? b : a));

const round = (value: number) => Number(value.toFixed(2));

function Entrance({ frames, ...strip }: RecordingProps<Frame>) {
  const isWrong = frames[0]!.opacity > 0;
  const verdict = isWrong ? 'The first frame is already the end' : 'Starts from its start state';

  return (
    <Strip {...strip} x={COLUMNS[0]!} isWrong={isWrong} verdict={verdict}>
      {[0, 70, 140, 210, 330].map((time, index) => {
        const frame = nearest(frames, time);
        return (
          <Cell key={time} index={index} time={frame.time} isWrong={isWrong && index === 0}>
            <g
              opacity={round(frame.opacity)}
              transform={`translate(0 ${round(34 + frame.offset)})`}
            >
              <rect className="subject" width={INNER} height={24} rx={12} />
              <text className="toast" x={INNER / 2} y={16}>
                Saved
              </text>
            </g>
          </Cell>
        );
      })}
    </Strip>
  );
}

function Collapse({ frames, ...strip }: RecordingProps<CollapseFrame>) {
  const [before, last] = frames.slice(-2) as [CollapseFrame, CollapseFrame];
  const jump = Math.round(before.below - last.below);
  const isWrong = jump > 1;
  const verdict = isWrong ? `The last frame jumps by ${jump} px` : 'Lands with no jump';
  const shown = [...[0, 80, 160].map((time) => nearest(frames, time)), before, last];

  return (
    <Strip {...strip} x={COLUMNS[1]!} isWrong={isWrong} verdict={verdict}>
      {shown.map((frame, index) => {
        const { panel, below, time } = frame;
        const hasJumped = isWrong && frame === last;
        const row = { width: INNER, height: COLUMN.row - 1, rx: 4 };
        return (
          <Cell key={index} index={index} time={time} isWrong={hasJumped}>
            <rect className="row" {...row} />
            {panel && (
              <rect
                className="subject"
                {...row}
                y={round(panel.top)}
                height={round(panel.height)}
              />
            )}
            <rect className="row" {...row} y={round(below)} />
            {hasJumped && (
              <g className="trace">
                <rect {...row} y={round(before.below) + 1} strokeDasharray="3 2" />
                <path d={`M${INNER / 2} ${before.below + 10}V${below + 5}m-4 4l4-4l4 4`} />
              </g>
            )}
          </Cell>
        );
      })}
    </Strip>
  );
}

interface StripProps {
  name: string;
  x: number;
  y: number;
  verdict: string;
  isWrong: boolean;
  children: ReactNode;
}

function Strip({ name, x, y, verdict, isWrong, children }: StripProps) {
  return (
    <g transform={`translate(${x} ${y})`}>
      <text className="name" y={-9}>
        {name}
      </text>
      <text className={`verdict ${isWrong ? 'wrong' : ''}`} x={4 * CELL.step + CELL.width} y={-9}>
        {`${isWrong ? '✕' : '✓'} ${verdict}`}
      </text>
      {children}
    </g>
  );
}

interface CellProps {
  index: number;
  time: number;
  isWrong: boolean;
  children: ReactNode;
}

function Cell({ index, time, isWrong, children }: CellProps) {
  const { width, height, step, padding } = CELL;
  return (
    <g transform={`translate(${index * step})`}>
      <rect className={`cell ${isWrong ? 'wrong' : ''}`} width={width} height={height} rx={8} />
      <g transform={`translate(${padding} ${padding})`}>{children}</g>
      <text className="small" x={width / 2} y={height + 15}>
        {`${Math.round(time)} ms`}
      </text>
    </g>
  );
}
