import { useId } from 'react';
import { useMediaQuery, type Phase } from 'afterpaint';
import './PhaseGraph.css';

const wideNodes = [
  { phase: 'unmounted', x: 62, y: 24 },
  { phase: 'beforeEnter', x: 260, y: 24 },
  { phase: 'entering', x: 458, y: 24 },
  { phase: 'entered', x: 656, y: 24 },
  { phase: 'exiting', x: 458, y: 130 },
];

const wideEdges = [
  { event: 'show', path: 'M124 24H196', x: 160, y: 15 },
  { event: 'painted', path: 'M322 24H394', x: 358, y: 15 },
  { event: 'end', path: 'M520 24H592', x: 556, y: 15 },
  { event: 'hide', path: 'M446 46V106', x: 424, y: 80 },
  { event: 'show', path: 'M470 108V48', x: 496, y: 80 },
  { event: 'hide', path: 'M656 46V118q0 12-12 12H522', x: 590, y: 121 },
  { event: 'end', path: 'M396 130H74q-12 0-12-12V48', x: 230, y: 121 },
];

const narrowNodes = [
  { phase: 'unmounted', x: 62, y: 24 },
  { phase: 'beforeEnter', x: 62, y: 104 },
  { phase: 'entering', x: 62, y: 184 },
  { phase: 'entered', x: 62, y: 264 },
  { phase: 'exiting', x: 256, y: 184 },
];

const narrowEdges = [
  { event: 'show', path: 'M62 46V80', x: 88, y: 68 },
  { event: 'painted', path: 'M62 126V160', x: 94, y: 148 },
  { event: 'end', path: 'M62 206V240', x: 84, y: 228 },
  { event: 'hide', path: 'M124 177H192', x: 158, y: 168 },
  { event: 'show', path: 'M194 191H126', x: 158, y: 209 },
  { event: 'hide', path: 'M124 264H244q12 0 12-12V208', x: 190, y: 255 },
  { event: 'end', path: 'M256 162V36q0-12-12-12H126', x: 190, y: 15 },
];

/** The phases and the events between them, with the current phase lit. */
export function PhaseGraph({ current }: { current: Phase }) {
  const arrow = useId();
  const isNarrow = useMediaQuery('(width < 640px)');
  const [nodes, edges] = isNarrow ? [narrowNodes, narrowEdges] : [wideNodes, wideEdges];

  return (
    <svg
      className="phase-graph"
      viewBox={isNarrow ? '0 0 320 288' : '0 0 720 160'}
      role="img"
      aria-label={`Phase diagram. Current phase: ${current}`}
    >
      <marker
        id={arrow}
        viewBox="0 0 8 8"
        refX={7}
        refY={4}
        markerWidth={6}
        markerHeight={6}
        orient="auto"
      >
        <polygon points="0,0 8,4 0,8" />
      </marker>
      {edges.map(({ event, path, x, y }) => (
        <g key={path}>
          <path d={path} markerEnd={`url(#${arrow})`} />
          <text x={x} y={y}>
            {event}
          </text>
        </g>
      ))}
      {nodes.map(({ phase, x, y }) => (
        <g key={phase} className="phase-node" data-lit={phase === current}>
          <rect x={x - 58} y={y - 18} width={116} height={36} rx={18} />
          <text x={x} y={y + 4.5}>
            {phase}
          </text>
        </g>
      ))}
    </svg>
  );
}
