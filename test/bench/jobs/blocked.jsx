import { AnimatedLayout, Collapsible, FadeIn, SlideIn, Transition } from 'afterpaint';

export const css = `.item { width: 200px; height: 200px; background: teal }`;

const own = { className: 'item', duration: 2000, easing: 'linear' };

export const contenders = {
  FadeIn: ({ on }) => <FadeIn show={on} {...own} />,
  SlideIn: ({ on }) => <SlideIn show={on} distance={400} fade={false} {...own} />,
  AnimatedLayout: ({ on }) => <AnimatedLayout style={{ marginLeft: on ? 400 : 0 }} {...own} />,
  'Transition to a new x': ({ on }) => <Transition to={{ x: on ? 400 : 0 }} {...own} />,
  // It animates layout, and shows that the thread really is blocked.
  Collapsible: ({ on }) => <Collapsible open={on} {...own} />,
};
