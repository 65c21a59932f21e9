import { AnimatedLayout } from 'afterpaint';
import { motion } from 'motion/react';
import { useLayoutEffect, useRef } from 'react';
import { DURATION, TWEEN } from './shared.jsx';

export const css = `
  section { display: flex; flex-wrap: wrap; width: 1000px }
  .item { width: var(--side); height: var(--side); background: teal }`;

export const unmounts = false;
export const read = (item) => item.getBoundingClientRect().top;

const boxes = ({ on, count }, Box, own, ref) => (
  <section ref={ref} style={{ paddingTop: on ? 100 : 0 }}>
    {Array.from({ length: count }, (_, key) => (
      <Box key={key} className="item" {...own} />
    ))}
  </section>
);

/** The no-library way: measure all boxes, then start each from where it was. */
function Flip(props) {
  const ref = useRef(null);
  const places = useRef(new Map());
  useLayoutEffect(() => {
    const before = places.current;
    places.current = new Map(
      [...ref.current.children].map((box) => [box, [box.offsetLeft, box.offsetTop]]),
    );
    before.forEach(([left, top], box) => {
      const [x, y] = places.current.get(box);
      const translate = [`${left - x}px ${top - y}px`, '0 0'];
      box.animate({ translate }, { duration: DURATION, easing: 'ease-out' });
    });
  });
  return boxes(props, 'div', {}, ref);
}

export const contenders = {
  afterpaint: (props) => boxes(props, AnimatedLayout, { duration: DURATION }),
  baseline: Flip,
  Motion: (props) => boxes(props, motion.div, { layout: true, transition: TWEEN }),
};
