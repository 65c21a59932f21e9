import { useLayoutEffect } from 'react';
import { springTheme } from '../../stories/styles/spring-theme';
import type { Globals } from './globals';
import '../../stories/styles/motion-themes.css';

/** The media rules that ask for the system's setting, each with its own query. */
const queries = new WeakMap<CSSMediaRule, string>();

/** Sets the motion theme on the whole page, and makes the stories' own CSS follow the toolbar. */
export function useMotionSettings({ motion, reducedMotion }: Globals) {
  useLayoutEffect(() => {
    const { dataset, style } = document.documentElement;
    dataset.motion = motion;
    for (const [name, value] of Object.entries(springTheme))
      style.setProperty(name, motion === 'spring' ? `${value}` : '');
  }, [motion]);

  useLayoutEffect(() => {
    const own = [...document.styleSheets].filter(
      ({ href }) => !href || href.startsWith(location.origin),
    );
    for (const rule of own.flatMap(({ cssRules }) => [...cssRules])) {
      if (!(rule instanceof CSSMediaRule)) continue;
      const query = queries.get(rule) ?? rule.conditionText;
      if (!query.includes('prefers-reduced-motion')) continue;
      queries.set(rule, query);
      const matches = query.includes('no-preference') === (reducedMotion === 'never');
      rule.media.mediaText = reducedMotion === 'user' ? query : matches ? 'all' : 'not all';
    }
  }, [reducedMotion]);
}
