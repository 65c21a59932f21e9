import { Collapsible, FadeIn, SlideIn } from 'afterpaint';

export const css = `.item { width: 200px; height: 200px; background: teal }`;

const own = { className: 'item', duration: 2000, easing: 'linear' };

export const contenders = {
  FadeIn: ({ on }) => <FadeIn show={on} {...own} />,
  SlideIn: ({ on }) => <SlideIn show={on} distance={400} fade={false} {...own} />,
  // It animates layout, and shows that the thread really is blocked.
  Collapsible: ({ on }) => <Collapsible open={on} {...own} />,
};
