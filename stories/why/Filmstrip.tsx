import type { Frame } from './recording';
import './Filmstrip.css';

const CELLS = 6;
const SCALE = 0.4;

/** Evenly spaced frames of a recording, from its very first, redrawn from their recorded values. */
export function Filmstrip({ frames }: { frames: Frame[] }) {
  const cells = Array.from(
    { length: CELLS },
    (_, cell) => frames[Math.floor((cell * frames.length) / CELLS)],
  );

  return (
    <div className="filmstrip" dir="ltr" aria-hidden>
      {cells.map((frame, cell) => (
        <div key={cell}>
          <div className="filmstrip-cell">
            {frame && (
              <span style={{ opacity: frame.opacity, translate: `0 ${frame.offset * SCALE}px` }} />
            )}
          </div>
          {frame && `${Math.round(frame.time)}${cell === 0 ? ' ms' : ''}`}
        </div>
      ))}
    </div>
  );
}
