import { useMeasure } from 'afterpaint';
import { recordFrames } from 'afterpaint/testing';
import type { ElementType } from 'react';
import { byId, onCleanUp } from '../../support';

/** Shows its measurement in an attribute, which cannot change its size. */
export function Box({ as: Tag = 'div' as ElementType, id = 'box', position = false, ...rest }) {
  const [ref, measurement] = useMeasure({ position });
  return <Tag ref={ref} id={id} data-measurement={JSON.stringify(measurement)} {...rest} />;
}

export const measurementOf = (element: HTMLElement) => JSON.parse(element.dataset.measurement!);
export const shown = (id = 'box') => measurementOf(byId(id));
export const size = (width: number, height: number) => ({ width, height, measured: true });
export const thrice = <T,>(value: T) => [value, value, value];

/** Makes the change, and returns what `read` saw in the next three painted frames. */
export function painted<T>(read: () => T, change: () => unknown, view: Window = window) {
  const recording = recordFrames(() => read(), { frames: 3, window: view });
  change();
  return recording;
}

/** An iframe that is in sight for the length of the test. */
export async function addIframe() {
  const iframe = document.createElement('iframe');
  iframe.style.cssText = 'width: 400px; height: 200px; border: 0';
  iframe.srcdoc = '<body style="margin: 0">';
  onCleanUp(() => iframe.remove());
  await new Promise((resolve) => {
    iframe.onload = resolve;
    document.body.append(iframe);
  });
  const view = iframe.contentWindow as Window & typeof globalThis;
  return { iframe, view, body: view.document.body };
}
