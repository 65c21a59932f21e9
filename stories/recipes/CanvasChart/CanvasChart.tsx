import { useRef, useState } from 'react';
import { useIsomorphicLayoutEffect, useMeasure } from 'afterpaint';

const load = Array.from({ length: 48 }, (_, i) => 0.3 + i / 110 + Math.sin(i / 2.5) * 0.14);

function Chart({ values, label }: { values: number[]; label: string }) {
  const [boxRef, { width, height }] = useMeasure();
  const canvasRef = useRef<HTMLCanvasElement>(null);

  useIsomorphicLayoutEffect(() => {
    const context = canvasRef.current?.getContext('2d');
    if (!context) return;
    // Setting the size clears the canvas, so the drawing must follow before the paint.
    context.canvas.width = Math.round(width * devicePixelRatio);
    context.canvas.height = Math.round(height * devicePixelRatio);
    context.scale(devicePixelRatio, devicePixelRatio);
    const step = width / values.length;
    values.forEach((value, i) => {
      context.roundRect(i * step, height * (1 - value), step * 0.7, height * value, 2);
    });
    context.fillStyle = '#7c72f0';
    context.fill();
  }, [values, width, height]);

  // The canvas is out of the flow, so that its size cannot change the box that is measured.
  return (
    <div ref={boxRef} role="img" aria-label={label} style={{ position: 'relative', height: 140 }}>
      <canvas ref={canvasRef} style={{ position: 'absolute', width, height }} />
    </div>
  );
}

export function CanvasChart() {
  const [share, setShare] = useState(100);

  return (
    <div className="demo wide stack">
      <label className="row muted">
        Column width
        <input
          type="range"
          className="range grow"
          min={35}
          value={share}
          onChange={(event) => setShare(event.target.valueAsNumber)}
        />
      </label>
      <div className="card stack" style={{ width: `${share}%` }}>
        <h3 className="title">Server load, last 48 hours</h3>
        <Chart values={load} label="Hourly load, rising in waves" />
      </div>
    </div>
  );
}
