import { useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { afterPaint } from 'afterpaint';
import { recordFrames } from 'afterpaint/testing';
import { WithAfterpaint, WithEffect } from './entrances';
import { opacityOf } from './recording';
import './Comparison.css';
import './Lane.css';

const TRIES = 20;
const entrances = { 'useEffect and state': WithEffect, afterpaint: WithAfterpaint };

/** Mounts each entrance many times, anywhere within a frame, and counts those that start right. */
export function Tally() {
  const slots = useRef<(HTMLElement | null)[]>([]);
  const button = useRef<HTMLButtonElement>(null);
  const next = useRef(0);
  const [mounted, setMounted] = useState<number>();
  const [results, setResults] = useState<boolean[][]>([[], []]);
  const [isBusy, setIsBusy] = useState(false);

  async function startsRight(lane: number) {
    flushSync(() => setMounted(undefined));
    await afterPaint();
    next.current = lane;
    setTimeout(() => button.current?.click(), Math.random() * 17);
    const opacity = () => {
      const card = slots.current[lane]?.firstElementChild;
      return button.current ? card && String(opacityOf(card)) : 'gone';
    };
    return (await recordFrames(opacity, { until: Boolean })).at(-1) === '0';
  }

  async function run() {
    if (isBusy) return;
    setIsBusy(true);
    const found: boolean[][] = [[], []];
    for (let count = 0; count < TRIES && button.current; count++) {
      for (const [lane, each] of found.entries()) each.push(await startsRight(lane));
      setResults(structuredClone(found));
    }
    setIsBusy(false);
  }

  return (
    <div className="stack comparison">
      <div className="row">
        <button className="button primary" aria-disabled={isBusy} onClick={run}>
          Try {TRIES} times
        </button>
      </div>
      {/* React times its effects by the event being handled, so each try is a real click event. */}
      <button ref={button} hidden onClick={() => setMounted(next.current)} />
      <div className="comparison-lanes" aria-busy={isBusy}>
        {Object.entries(entrances).map(([name, Entrance], lane) => (
          <div key={name} className="card lane">
            <h3 className="mono">{name}</h3>
            <div className="lane-screen" ref={(slot) => void (slots.current[lane] = slot)}>
              {mounted === lane && (
                <Entrance reflow={false}>
                  <p className="lane-toast">✓ Changes saved</p>
                </Entrance>
              )}
            </div>
            <p className="row">
              <span className="muted grow">Started right</span>
              <output className={`badge ${results[lane]!.includes(false) ? 'danger' : 'success'}`}>
                {results[lane]!.filter(Boolean).length} of {results[lane]!.length}
              </output>
            </p>
          </div>
        ))}
      </div>
    </div>
  );
}
