import * as kit from 'afterpaint';
import Link from 'next/link';

export default function Components() {
  return (
    <>
      <kit.FadeIn>FadeIn</kit.FadeIn>
      <kit.SlideIn>SlideIn</kit.SlideIn>
      <kit.ScaleIn>ScaleIn</kit.ScaleIn>
      <kit.Transition from={{ opacity: 0 }}>Transition</kit.Transition>
      <kit.FadeIn inView>In view</kit.FadeIn>
      <kit.FadeIn show={false}>Not shown</kit.FadeIn>
      <kit.FadeIn show={false} keepMounted>
        Kept
      </kit.FadeIn>
      <kit.Collapsible trigger="Question" defaultOpen>
        Collapsible
      </kit.Collapsible>
      <kit.AutoSize>AutoSize</kit.AutoSize>
      <kit.Presence>
        <kit.FadeIn key="only">Presence</kit.FadeIn>
      </kit.Presence>
      <kit.AnimatedList as="ul">
        <li key="only">AnimatedList</li>
      </kit.AnimatedList>
      <kit.Swap>Swap</kit.Swap>
      <kit.Stagger>
        <kit.FadeIn>Stagger</kit.FadeIn>
      </kit.Stagger>
      <kit.SharedElement name="only">SharedElement</kit.SharedElement>
      <kit.Measure>Measure</kit.Measure>
      <kit.Tooltip content="Hint">
        <button>Tooltip</button>
      </kit.Tooltip>
      <kit.FadeIn asChild>
        <Link href="/">Link</Link>
      </kit.FadeIn>
      <kit.AutoResizeTextarea defaultValue="AutoResizeTextarea" />
    </>
  );
}
