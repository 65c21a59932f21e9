import { AnimatedList, FadeIn, Presence, SlideIn, Swap } from 'afterpaint';
import { Suspense } from 'react';
import { released } from '../gate';

async function Late({ id }: { id: string }) {
  await released();
  return <SlideIn id={id}>{id}</SlideIn>;
}

const boundary = (id: string) => (
  <Suspense key={id} fallback={<p>Loading</p>}>
    <Late id={id} />
  </Suspense>
);

export default function Streamed() {
  return (
    <>
      {boundary('alone')}
      <FadeIn>{boundary('in-transition')}</FadeIn>
      <Presence>{boundary('in-presence')}</Presence>
      <AnimatedList>{boundary('in-list')}</AnimatedList>
      <Swap>{boundary('in-swap')}</Swap>
    </>
  );
}
