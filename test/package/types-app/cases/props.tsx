import * as kit from 'afterpaint';
import { expectTypeOf } from 'expect-type';
import { createRef, type CSSProperties } from 'react';

export const right = [
  <kit.FadeIn duration={{ exit: 100 }} easing={{ enter: kit.spring(), exit: 'ease-in' }} />,
  <kit.FadeIn onPhaseChange={(phase) => expectTypeOf(phase).toEqualTypeOf<kit.Phase>()} />,
  <kit.SlideIn from="start" distance="100%" inView={{ amount: 0.5 }} />,
  <kit.Transition from={{ opacity: 0, rotate: '8deg', '--glow': 0 }} />,
  <kit.Transition from={{ opacity: 0 } as CSSProperties} />,
  <kit.Swap from="end" exitTo={{ opacity: 0 }} />,
  <kit.Collapsible
    trigger={<button />}
    onOpenChange={(open) => expectTypeOf(open).toBeBoolean()}
  />,
  <kit.Measure>{({ width }) => width.toFixed()}</kit.Measure>,
  <kit.AutoResizeTextarea name="note" maxRows={4} ref={createRef<HTMLTextAreaElement>()} />,
  <kit.Tooltip content={<b />} placement="top-end" ref={createRef<HTMLSpanElement>()}>
    <button />
  </kit.Tooltip>,
];

export const wrong = [
  // @ts-expect-error -- no such prop
  <kit.FadeIn shown />,
  // @ts-expect-error -- the prop of another preset
  <kit.FadeIn distance={8} />,
  // @ts-expect-error -- a time is a number, or has a unit
  <kit.FadeIn duration="fast" />,
  // @ts-expect-error -- the directions are `enter` and `exit`
  <kit.FadeIn duration={{ leave: 100 }} />,
  // @ts-expect-error -- options are not a spring
  <kit.FadeIn easing={{ bounce: 0.2 }} />,
  // @ts-expect-error -- no such side
  <kit.SlideIn from="up" />,
  // @ts-expect-error -- only the groups take a side in place of a keyframe
  <kit.Transition from="top" />,
  // @ts-expect-error -- no such CSS property
  <kit.Transition from={{ opactiy: 0 }} />,
  // @ts-expect-error -- it has `open`
  <kit.Collapsible show />,
  // @ts-expect-error -- no such axis
  <kit.AutoSize axis="x" />,
  // @ts-expect-error -- no such mode
  <kit.Swap mode="wait" />,
  // @ts-expect-error -- `name` is required
  <kit.SharedElement />,
  // @ts-expect-error -- it renders no element
  <kit.Presence className="toasts" />,
  // @ts-expect-error -- the settings are words
  <kit.TransitionConfig reducedMotion />,
  // @ts-expect-error -- the child is one element
  <kit.Tooltip content="Help">Text</kit.Tooltip>,
  // @ts-expect-error -- rows are counted in numbers
  <kit.AutoResizeTextarea maxRows="4" />,
];
