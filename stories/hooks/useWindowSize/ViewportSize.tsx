import { useWindowSize } from 'afterpaint';

export function ViewportSize() {
  const { width, height } = useWindowSize();

  return (
    <div className="demo card row">
      <div className="grow">
        <p className="muted">Preview size</p>
        <p className="figure" dir="ltr">
          {width} × {height}
        </p>
      </div>
      <span className="badge">{width > height ? 'Landscape' : 'Portrait'}</span>
    </div>
  );
}
