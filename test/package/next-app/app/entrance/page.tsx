import { FadeIn, ScaleIn, SlideIn, TransitionConfig } from 'afterpaint';

export default function Entrances() {
  return (
    <>
      <FadeIn id="fade">Fade</FadeIn>
      <SlideIn id="themed">Themed</SlideIn>
      <SlideIn id="props" from="left" distance={80} fade={false} duration={2_000_000}>
        Props
      </SlideIn>
      <ScaleIn id="scale" scale={0.5} asChild>
        <p>Scale</p>
      </ScaleIn>
      <TransitionConfig reducedMotion="never">
        <SlideIn id="never">Never reduced</SlideIn>
      </TransitionConfig>
    </>
  );
}
