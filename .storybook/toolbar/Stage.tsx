import type { ReactNode } from 'react';
import { TransitionConfig } from 'afterpaint';
import type { Globals } from './globals';
import { useColorScheme } from './useColorScheme';
import { useMotionSettings } from './useMotionSettings';
import { useSlowMotion } from './useSlowMotion';
import './Stage.css';

interface StageProps {
  globals: Globals;
  /** Fill the viewport, for a story that is shown alone. */
  fill: boolean;
  children: ReactNode;
}

/** The ground under every story, with the toolbar's settings applied. */
export function Stage({ globals, fill, children }: StageProps) {
  useColorScheme(globals.theme);
  useMotionSettings(globals);
  useSlowMotion(Number(globals.slowdown));

  return (
    <div className="stage" dir={globals.direction} data-fill={fill}>
      <TransitionConfig reducedMotion={globals.reducedMotion}>{children}</TransitionConfig>
    </div>
  );
}
