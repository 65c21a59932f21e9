import { Transition } from 'afterpaint';
import { motion } from 'motion/react';
import { DURATION, TWEEN } from './shared.jsx';

export const css = `
  .item { height: 1px; background: teal }
  .plain { transition: width ${DURATION}ms ease-out }`;

export const unmounts = false;
export const read = (item) => item.getBoundingClientRect().width;

/** Each bar has a width of its own, as in a chart. */
const bars = (Bar, propsFor) =>
  function Bars({ on, count }) {
    return Array.from({ length: count }, (_, key) => (
      <Bar
        key={key}
        className="item"
        {...propsFor({ width: `${on ? 90 - (key % 47) : 5 + (key % 31)}%` })}
      />
    ));
  };

export const contenders = {
  afterpaint: bars(Transition, (to) => ({ to, duration: DURATION })),
  baseline: bars('div', (style) => ({ style, className: 'item plain' })),
  Motion: bars(motion.div, (animate) => ({ animate, initial: false, transition: TWEEN })),
};
