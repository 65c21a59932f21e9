import { SharedElement } from 'afterpaint';
import { motion } from 'motion/react';
import { DURATION, TWEEN } from './shared.jsx';

export { css, read, unmounts } from './layout.jsx';

/** A new key removes every box, and mounts its namesake further down. */
const boxes = ({ on, count }, render) => (
  <section key={on} style={{ paddingTop: on ? 100 : 0 }}>
    {Array.from({ length: count }, (_, key) => render(`box-${key}`))}
  </section>
);

export const contenders = {
  afterpaint: (props) =>
    boxes(props, (id) => <SharedElement key={id} name={id} duration={DURATION} className="item" />),
  Motion: (props) =>
    boxes(props, (id) => <motion.div key={id} layoutId={id} transition={TWEEN} className="item" />),
};
