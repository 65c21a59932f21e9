import { useAutoAnimate } from '@formkit/auto-animate/react';
import { AnimatedList } from 'afterpaint';
import { motion } from 'motion/react';
import { useLayoutEffect, useRef } from 'react';
import { DURATION, TWEEN } from './shared.jsx';

export const css = `
  ul { margin: 0; padding: 0; list-style: none }
  .item { font: 14px/20px sans-serif }`;

export const unmounts = false;
export const read = (item) => item.getBoundingClientRect().top;

/** In order, or in the same shuffle each time. */
function keysOf({ on, count }) {
  const keys = Array.from({ length: count }, (_, key) => key);
  for (let last = on ? count - 1 : 0, seed = 1; last > 0; last--) {
    seed = (seed * 16807) % 2147483647;
    const other = seed % (last + 1);
    [keys[last], keys[other]] = [keys[other], keys[last]];
  }
  return keys;
}

const rows = (props, Row = 'li', own = {}) =>
  keysOf(props).map((key) => (
    <Row key={key} className="item" {...own}>
      Row {key}
    </Row>
  ));

/** The no-library way: measure all rows, then start each from where it was. */
function Flip(props) {
  const ref = useRef(null);
  const tops = useRef(new Map());
  useLayoutEffect(() => {
    const before = tops.current;
    tops.current = new Map([...ref.current.children].map((row) => [row, row.offsetTop]));
    before.forEach((top, row) => {
      const translate = [`0 ${top - tops.current.get(row)}px`, '0 0'];
      row.animate({ translate }, { duration: DURATION, easing: 'ease-out' });
    });
  });
  return <ul ref={ref}>{rows(props)}</ul>;
}

function AutoAnimate(props) {
  const [ref] = useAutoAnimate({ duration: DURATION });
  return <ul ref={ref}>{rows(props)}</ul>;
}

export const contenders = {
  afterpaint: (props) => <AnimatedList as="ul" duration={DURATION} children={rows(props)} />,
  baseline: Flip,
  Motion: (props) => <ul>{rows(props, motion.li, { layout: true, transition: TWEEN })}</ul>,
  'auto-animate': AutoAnimate,
};
