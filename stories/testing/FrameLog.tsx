import { useRef, useState } from 'react';
import { FadeIn } from 'afterpaint';
import { recordFrames } from 'afterpaint/testing';

export function FrameLog() {
  const note = useRef<HTMLDivElement>(null);
  const [show, setShow] = useState(false);
  const [isRecording, setIsRecording] = useState(false);
  const [log, setLog] = useState<ReturnType<typeof read>[]>([]);

  function read() {
    const element = note.current;
    if (!element) return { phase: 'unmounted', opacity: '' };
    const opacity = Number(getComputedStyle(element).opacity).toFixed(2);
    return { phase: element.dataset.phase, opacity };
  }

  async function toggle() {
    if (isRecording) return;
    const end = show ? 'unmounted' : 'entered';
    // Start the recording, then make the change.
    const recording = recordFrames(read, { until: ({ phase }) => phase === end });
    setShow(!show);
    setIsRecording(true);
    setLog(await recording.finally(() => setIsRecording(false)));
  }

  return (
    <div className="demo card stack" aria-busy={isRecording}>
      <div className="row">
        <button className="button primary" aria-disabled={isRecording} onClick={toggle}>
          Record the {show ? 'exit' : 'entrance'}
        </button>
        <FadeIn ref={note} show={show} duration={100} className="badge success">
          Changes saved
        </FadeIn>
      </div>
      <pre className="mono muted" style={{ minHeight: '10lh', margin: 0, whiteSpace: 'pre-wrap' }}>
        {log
          .map(
            ({ phase = '', opacity }, index) =>
              `frame ${String(index + 1).padEnd(5)}${phase.padEnd(14)}${opacity}`,
          )
          .join('\n') || 'One line for each painted frame: phase and opacity.'}
      </pre>
    </div>
  );
}
