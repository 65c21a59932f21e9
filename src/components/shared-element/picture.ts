// A picture is a lifeless copy of an element, with its computed styles written out. It looks the
// same anywhere in the document, and has no id, name, class or script of the original's.
import { draw, generatedText, isSvg, keepNativeLook, standInFor } from './standIn';

/** What has no say in how a still copy looks, or says the same as another property. */
const SKIPPED =
  /^(--|animation|transition|scroll-|overscroll|view-|anchor|position-|offset|pointer|cursor|will|content-vis|zoom)|inline|block|(start|end)-(start|end)/;

/** A larger element would take too long to copy. */
const MOST_ELEMENTS = 500;

export interface Picture {
  root: HTMLElement;
  /** The copies of the shared elements inside it, which may travel apart. */
  inner: Map<Element, HTMLElement>;
  /** To call once it is in the document. */
  onShow: (() => void)[];
  /** To call in each frame that shows it. They set its scroll offsets and redraw its canvases. */
  onFrame: (() => void)[];
}

let properties: string[] | undefined;
let picturesTaken = 0;

export function takePicture(element: Element): Picture | undefined {
  if (element.querySelectorAll('*').length > MOST_ELEMENTS) return undefined;
  const inner: Picture['inner'] = new Map();
  const onShow: Picture['onShow'] = [];
  const onFrame: Picture['onFrame'] = [];
  // A margin that collapses through the element's top would be inside the picture.
  const atTheTop = sharingTopWith(element);
  // Gradients, clips and symbols are found by id, and the originals may be gone. Copies get their own.
  const suffix = `-ap${picturesTaken++}`;
  const ids = new Set([...element.querySelectorAll('svg [id]')].map(({ id }) => id));
  const relink = (text: string): string =>
    text.replace(/(?<=^#|url\("#)[^"]+/g, (id) => (ids.has(id) ? id + suffix : id));

  function copy(node: Element, fillsRoot: boolean): HTMLElement {
    const style = getComputedStyle(node);
    const made = standInFor(node);
    made.style.cssText = ids.size ? relink(textOf(style)) : textOf(style);
    if (atTheTop.includes(node) && parseFloat(style.marginTop) > 0) made.style.marginTop = '0';
    if (node !== element && node.matches('.ap-shared-element')) inner.set(node, made);
    // An image that fills the element is the element, and takes each size on the way.
    if (fillsRoot && !node.textContent) {
      Object.assign(made.style, FILLING, style.objectFit === 'fill' && { objectFit: 'cover' });
    }
    if (isSvg(node)) {
      if (ids.has(node.id)) made.id = node.id + suffix;
      for (const link of made.attributes) {
        if (link.localName === 'href') link.value = relink(link.value);
      }
    }
    // A hidden sprite is drawn from elsewhere.
    if (isSvg(node) ? node.matches('style,script') : style.display === 'none') return made;

    if (style.appearance !== 'none') onShow.push(() => keepNativeLook(made));
    if (made.localName === 'canvas') {
      const redraw = (): void => draw(node, made as HTMLCanvasElement);
      redraw();
      onFrame.push(() => node.isConnected && redraw());
      return made;
    }
    const { scrollLeft: left, scrollTop: top } = node;
    if (left || top) onFrame.push(() => made.scrollTo({ left, top, behavior: 'instant' }));

    const box = fillsRoot && node.getBoundingClientRect();
    made.append(...pseudo(node, '::before'));
    for (const child of shownChildrenOf(node)) {
      if (child.nodeType === 3) made.append(child.cloneNode());
      if (child.nodeType !== 1) continue;
      const part = copy(
        child as Element,
        !!box && isSame(box, (child as Element).getBoundingClientRect()),
      );
      made.append(part);
    }
    made.append(...pseudo(node, '::after'));
    return made;
  }

  const root = copy(element, true);
  // Text does not grow in exact step with its box, and one line must not break on the way.
  if (parseFloat(root.style.fontSize) * 2 > element.clientHeight) root.style.whiteSpace = 'nowrap';
  return { root, inner, onShow, onFrame };
}

/** Its first child, and that one's, for as long as they start at its top edge. */
function sharingTopWith(element: Element): Element[] {
  const { top } = element.getBoundingClientRect();
  const first = [...element.children].find(
    (child) =>
      child.getClientRects().length && /static|relative/.test(getComputedStyle(child).position),
  );
  const isAtTop = first && Math.abs(first.getBoundingClientRect().top - top) < 0.5;
  return isAtTop ? [first, ...sharingTopWith(first)] : [];
}

function shownChildrenOf(node: Element): Node[] {
  const children = [...(node.shadowRoot ?? node).childNodes];
  if (node.matches('details:not([open])')) {
    return children.filter(({ nodeName }) => nodeName === 'SUMMARY');
  }
  return children.flatMap(
    (child) => (child as HTMLSlotElement).assignedNodes?.({ flatten: true }) ?? child,
  );
}

function pseudo(node: Element, name: string): HTMLElement[] {
  const style = getComputedStyle(node, name);
  const { content } = style;
  if (!/["(]/.test(content)) return [];
  const made = node.ownerDocument.createElement('span');
  // An image works as the `content` of any element. Text does not.
  const isImage = content.startsWith('url(');
  made.style.cssText = textOf(style) + (isImage ? '' : ';content:normal');
  if (!isImage) made.append(generatedText(content, node));
  return [made];
}

const FILLING = {
  width: '100%',
  height: '100%',
  boxSizing: 'border-box',
  maxWidth: 'none',
  maxHeight: 'none',
};

function textOf(style: CSSStyleDeclaration): string {
  properties ??= [...style].filter((name) => !SKIPPED.test(name));
  const declarations = properties.map((name) => `${name}:${style.getPropertyValue(name)}`);
  return `${declarations.join(';')};animation:none;transition:none`;
}

const isSame = (a: DOMRect, b: DOMRect): boolean =>
  Math.hypot(a.x - b.x, a.y - b.y, a.width - b.width, a.height - b.height) < 2;
