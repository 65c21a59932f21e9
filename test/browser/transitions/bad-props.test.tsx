import { FadeIn, ScaleIn, SlideIn, Transition, TransitionConfig } from 'afterpaint';
import { forwardRef } from 'react';
import { expect, test } from 'vitest';
import * as t from '../../support';

const text = <p id="text">Text</p>;
const DropsRef = forwardRef(function DropsRef(_props, _ref) {
  return text;
});

test.for([
  ['FadeIn: duration is NaN', <FadeIn duration={NaN} children={text} />],
  ['FadeIn: duration is -5', <FadeIn duration={-5} children={text} />],
  ['FadeIn: duration is Infinity', <FadeIn duration={Infinity} children={text} />],
  ['FadeIn: duration is "300"', <FadeIn duration="300" children={text} />],
  ['FadeIn: duration is an object', <FadeIn duration={{ in: 5 }} children={text} />],
  ['FadeIn: delay is Infinity', <FadeIn delay={Infinity} children={text} />],
  ['FadeIn: easing is "bouncy"', <FadeIn easing="bouncy" children={text} />],
  ['SlideIn: from is "up"', <SlideIn from="up" children={text} />],
  ['SlideIn: distance is "far"', <SlideIn distance="far" children={text} />],
  ['SlideIn: distance is "16"', <SlideIn distance="16" children={text} />],
  ['SlideIn: distance is NaN', <SlideIn distance={NaN} children={text} />],
  ['ScaleIn: scale is -1', <ScaleIn scale={-1} children={text} />],
  ['ScaleIn: origin is "middle"', <ScaleIn origin="middle" children={text} />],
  ['Transition: from is "top"', <Transition from="top" children={text} />],
  [
    'Transition: from.easing is "x"',
    <Transition from={{ easing: 'x', opacity: 0 }} children={text} />,
  ],
  ['FadeIn: asChild got text', <FadeIn asChild children={['Hello', text]} />],
  ['FadeIn: <DropsRef> did not attach', <FadeIn asChild children={<DropsRef />} />],
  ['TransitionConfig: reducedMotion is true', <TransitionConfig reducedMotion children={text} />],
] as const)('"%s" is the one warning, and the content is shown', async ([warning, ui]) => {
  const { render } = t.mount(ui);
  await t.settled();
  render(ui);
  expect(t.byId('text').checkVisibility({ opacityProperty: true })).toBe(true);
  const messages = t.takeMessages().filter((message) => !/unique "key"/.test(message));
  expect(messages).toEqual([expect.stringContaining(`afterpaint: ${warning}`)]);
  expect(messages[0]).toMatch(/Give it|Pass its/);
});
