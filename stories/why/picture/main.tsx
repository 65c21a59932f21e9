import { renderToStaticMarkup } from 'react-dom/server';
import { WithAfterpaint, WithLayoutEffect } from '../entrances';
import { CollapseByHand, CollapseWithAfterpaint } from './collapses';
import { Picture } from './Picture';
import { recordCollapse, recordMount } from './record';

/** Plays each transition in turn, and returns the README's picture as the text of an SVG file. */
export async function recordPicture() {
  const byHand = {
    entrance: await recordMount(WithLayoutEffect),
    collapse: await recordCollapse(CollapseByHand),
  };
  const withKit = {
    entrance: await recordMount(WithAfterpaint),
    collapse: await recordCollapse(CollapseWithAfterpaint),
  };
  return renderToStaticMarkup(<Picture byHand={byHand} withKit={withKit} />);
}
