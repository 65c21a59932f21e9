import { onAfterPaint } from '../paint/afterPaint';
import { warn } from '../shared/warn';

const REPLACED =
  'img,svg,svg *,video,audio,canvas,iframe,embed,object,input,select,textarea,button';

/** For development: warns if the element's `display` keeps these properties from showing. */
export function checkDisplay(element: Element, component: string, properties: string[]): void {
  const { display } = getComputedStyle(element);
  const needsBox = properties.some((name) =>
    /^(transform|translate|scale|rotate|width|height)$/.test(name),
  );
  const isInline = display === 'inline' && needsBox && !element.matches(REPLACED);
  // A list's rows are whatever its children render, and inline ones are known only to fade.
  if (component === 'AnimatedList') return;
  if (!isInline && display !== 'contents') return;
  const fault = `its <${element.localName}> has display: ${display}, so it cannot be moved or resized.`;
  // Nobody misses the motion of what is gone before it is painted.
  onAfterPaint(() => {
    if (element.isConnected) warn(component, `${fault} Give it display: inline-block or block.`);
  });
}
