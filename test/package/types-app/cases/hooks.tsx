import * as kit from 'afterpaint';
import { recordFrames } from 'afterpaint/testing';
import { expectTypeOf } from 'expect-type';
import { useRef } from 'react';

export function RefsFitTheirElements() {
  const { anchorRef, floatingRef } = kit.useAnchoredPosition();
  const { scrollRef, contentRef, scrollToBottom } = kit.useStickToBottom();
  kit.useScrollPosition(useRef<HTMLDivElement>(null));
  return [
    <li {...kit.useEnterExit(true).props} />,
    <svg {...kit.useEnterExit(true).props} />,
    <svg ref={kit.useMeasure()[0]} />,
    <input ref={kit.useAutoFocus()} />,
    <nav ref={kit.useScrollRestoration('menu')} />,
    <button ref={anchorRef} onClick={scrollToBottom} />,
    <kit.FadeIn as="ul" ref={floatingRef} />,
    <div ref={scrollRef} />,
    <ol ref={contentRef} />,
  ];
}

export function usePositionOnlyWhenAskedFor() {
  expectTypeOf(kit.useMeasure({ position: true })[1].top).toEqualTypeOf<number>();
  expectTypeOf(kit.useMeasure()[1].top).toEqualTypeOf<number | undefined>();
}

export function useActionWithItsOwnSignature() {
  const [run, pending] = kit.useAfterPaintAction(async (id: number) => String(id));
  expectTypeOf(run).toEqualTypeOf<(id: number) => Promise<string | undefined>>();
  expectTypeOf(pending).toBeBoolean();
}

export function useNoAsyncEffect() {
  // @ts-expect-error -- a promise is not a clean-up
  kit.useAfterPaintEffect(async () => {});
}

const frames = recordFrames(() => 1, { until: (value) => value.toFixed() === '1' });
expectTypeOf(frames).toEqualTypeOf<Promise<number[]>>();
