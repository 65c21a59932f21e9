import { Collapsible as BaseUi } from '@base-ui/react/collapsible';
import * as Radix from '@radix-ui/react-collapsible';
import { Collapsible } from 'afterpaint';
import * as lite from 'afterpaint/lite';
import { AnimatePresence, motion } from 'motion/react';
import { DURATION, each, TWEEN, withOneTimer } from './shared.jsx';

export const css = `
  p { margin: 0; padding: 10px; font: 14px/20px sans-serif }
  .clips { overflow: hidden }
  .grows { transition: height ${DURATION}ms ease-out }
  .baseline { interpolate-size: allow-keywords; @starting-style { height: 0 } }
  .base-ui { height: var(--collapsible-panel-height) }
  .baseline[data-on=false], .base-ui:is([data-starting-style], [data-ending-style]) { height: 0 }
  .item[data-state=open] { animation: open ${DURATION}ms ease-out }
  .item[data-state=closed] { animation: shut ${DURATION}ms ease-out }
  @keyframes open { from { height: 0 } to { height: var(--radix-collapsible-content-height) } }
  @keyframes shut { from { height: var(--radix-collapsible-content-height) } to { height: 0 } }`;

export const unmounts = true;
export const read = (item) => item.getBoundingClientRect().height;

const content = <p>The answer to a question that is often asked.</p>;

export const PANELS = {
  afterpaint: ({ on }) => (
    <Collapsible open={on} duration={DURATION} className="item" children={content} />
  ),
  'afterpaint/lite': ({ on }) => (
    <lite.Collapsible open={on} duration={DURATION} className="item" children={content} />
  ),
  Motion: ({ on }) => (
    <AnimatePresence>
      {on && (
        <motion.div
          className="item clips"
          initial={{ height: 0 }}
          animate={{ height: 'auto' }}
          exit={{ height: 0 }}
          transition={TWEEN}
          children={content}
        />
      )}
    </AnimatePresence>
  ),
  Radix: ({ on }) => (
    <Radix.Root open={on}>
      <Radix.Content className="item clips" children={content} />
    </Radix.Root>
  ),
  'Base UI': ({ on }) => (
    <BaseUi.Root open={on}>
      <BaseUi.Panel className="item clips grows base-ui" children={content} />
    </BaseUi.Root>
  ),
};

/** @param header Stands before each panel. */
export const panelsUnder = (header) => ({
  ...Object.fromEntries(Object.entries(PANELS).map(([name, Panel]) => [name, each(Panel, header)])),
  baseline: withOneTimer('item clips grows baseline', content, header),
});

export const contenders = panelsUnder(null);
