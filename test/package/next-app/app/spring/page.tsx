import { Collapsible, SlideIn, spring } from 'afterpaint';

export default function Spring() {
  return (
    <>
      <SlideIn id="spring" easing={spring({ duration: 700, bounce: 0.5 })} delay={1_000_000}>
        Spring
      </SlideIn>
      <Collapsible id="panel" trigger="More" easing={spring()} duration={1_000_000}>
        Details
      </Collapsible>
    </>
  );
}
