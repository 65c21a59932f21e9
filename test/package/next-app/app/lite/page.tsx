import { Collapsible, FadeIn, Measure, SlideIn, spring } from 'afterpaint/lite';

export default function Lite() {
  return (
    <>
      <FadeIn id="fade">FadeIn</FadeIn>
      <SlideIn id="slide" easing={spring()} asChild>
        <p>SlideIn</p>
      </SlideIn>
      <Measure>Measure</Measure>
      <Collapsible trigger="Question" duration={100_000} easing="linear" className="answer">
        <div style={{ height: 100 }}>Answer</div>
      </Collapsible>
    </>
  );
}
