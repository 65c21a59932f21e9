// A picture is a lifeless copy of an element, with its computed styles written out. It looks the
// same anywhere in the document, and has no id, name, class or script of the original's.

/** What has no say in how a still copy looks, or says the same as another property. */
const SKIPPED =
  /^(--|animation|transition|scroll-|overscroll|view-|anchor|position-|offset|pointer|cursor|will|content-vis|zoom)|inline|block|(start|end)-(start|end)/;
/** Tags that would load, play or run something again, or be hidden outside their place. */
const UNSAFE = /-|^(iframe|object|embed|audio|script|style|link|dialog|details|slot|form|a)$/;
const ATTRIBUTES = ['type', 'placeholder', 'colspan', 'rowspan', 'start', 'max'];

/** A larger element would take too long to copy. */
const MOST_ELEMENTS = 500;

export interface Picture {
  root: HTMLElement;
  /** The copies of the shared elements inside it, which may travel apart. */
  inner: Map<Element, HTMLElement>;
}

let properties: string[] | undefined;

export function takePicture(element: Element): Picture | undefined {
  if (element.querySelectorAll('*').length > MOST_ELEMENTS) return undefined;
  const inner: Picture['inner'] = new Map();
  const { ownerDocument: page } = element;

  function copy(node: Element, fillsRoot: boolean): HTMLElement {
    const style = getComputedStyle(node);
    const made = blankFor(node);
    made.style.cssText = textOf(style);
    if (node !== element && node.matches('.ap-shared-element')) inner.set(node, made);
    // An image that fills the element is the element, and takes each size on the way.
    if (fillsRoot && !node.textContent) {
      Object.assign(made.style, FILLING, style.objectFit === 'fill' && { objectFit: 'cover' });
    }
    if (style.display === 'none' || made.localName === 'canvas') return made;

    const box = fillsRoot && node.getBoundingClientRect();
    const children = [...(node.shadowRoot ?? node).childNodes].flatMap((child) =>
      child instanceof HTMLSlotElement ? child.assignedNodes({ flatten: true }) : child,
    );
    made.append(...pseudo(node, '::before'));
    for (const child of children) {
      if (child.nodeType === 3) made.append(child.cloneNode());
      if (child.nodeType !== 1) continue;
      const part = copy(
        child as Element,
        !!box && isSame(box, (child as Element).getBoundingClientRect()),
      );
      made.append(part);
    }
    made.append(...pseudo(node, '::after'));
    if (/^(input|textarea|select|progress)$/.test(node.localName)) {
      const { value, checked, type } = node as HTMLInputElement;
      if (type !== 'file') Object.assign(made, { value, checked });
    }
    return made;
  }

  function pseudo(node: Element, name: string): HTMLElement[] {
    const style = getComputedStyle(node, name);
    if (!style.content.startsWith('"')) return [];
    const made = page.createElement('span');
    made.style.cssText = `${textOf(style)};content:normal`;
    made.append(style.content.split('"')[1] ?? '');
    return [made];
  }

  const root = copy(element, true);
  // Text does not grow in exact step with its box, and one line must not break on the way.
  if (parseFloat(root.style.fontSize) * 2 > element.clientHeight) root.style.whiteSpace = 'nowrap';
  return { root, inner };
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

/** An empty element that is laid out and drawn as this one is. */
function blankFor(node: Element): HTMLElement {
  const { ownerDocument: page, localName } = node;
  if ('ownerSVGElement' in node) {
    const shape = node.cloneNode() as HTMLElement;
    for (const name of ['id', 'class']) shape.removeAttribute(name);
    return shape;
  }
  if (localName === 'canvas' || localName === 'video') {
    const canvas = page.createElement('canvas');
    const source = node as HTMLVideoElement;
    canvas.width = source.videoWidth ?? source.width;
    canvas.height = source.videoHeight ?? source.height;
    if (canvas.width && canvas.height) canvas.getContext('2d')?.drawImage(source, 0, 0);
    return canvas;
  }
  const made = page.createElement(UNSAFE.test(localName) ? 'div' : localName);
  for (const name of ATTRIBUTES) {
    if (node.hasAttribute(name)) made.setAttribute(name, node.getAttribute(name)!);
  }
  if (localName === 'img') {
    const { currentSrc, src, crossOrigin, referrerPolicy } = node as HTMLImageElement;
    Object.assign(made, {
      crossOrigin,
      referrerPolicy,
      decoding: 'sync',
      alt: '',
      src: currentSrc || src,
    });
  }
  return made;
}
