import { useRef, type ReactNode } from 'react';
import { TransitionConfig } from 'afterpaint';
import { springTheme } from '../../stories/styles/spring-theme';
import type { Globals } from './globals';
import { useColorScheme } from './useColorScheme';
import { useSlowMotion } from './useSlowMotion';
import '../../stories/styles/motion-themes.css';
import './Stage.css';

interface StageProps {
  globals: Globals;
  /** Fill the viewport, for a story that is shown alone. */
  fill: boolean;
  children: ReactNode;
}

/** The ground under every story, with the toolbar's settings applied. */
export function Stage({ globals, fill, children }: StageProps) {
  const ref = useRef<HTMLDivElement>(null);
  useColorScheme(globals.theme);
  useSlowMotion(ref, Number(globals.slowdown));

  return (
    <div
      ref={ref}
      className="stage"
      dir={globals.direction}
      data-motion={globals.motion}
      style={globals.motion === 'spring' ? springTheme : undefined}
      data-fill={fill}
    >
      <TransitionConfig reducedMotion={globals.reducedMotion}>{children}</TransitionConfig>
    </div>
  );
}
