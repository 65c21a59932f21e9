// What takes the place of one node in a picture. It loads, plays and submits nothing of its own.

/** Tags that would load, play or run something again, or be hidden outside their place. */
const UNSAFE = /-|^(iframe|object|embed|audio|script|style|link|dialog|details|slot|form|a)$/;
/** The attributes that have a say in how a field, a cell or a list item is drawn. */
const DRAWN =
  /^(type|placeholder|value|label|disabled|multiple|size|min|max|step|low|high|optimum|(col|row)?span|start|reversed)$/;

export const isSvg = (node: Element): boolean => 'ownerSVGElement' in node;

/** An empty element that is laid out and drawn as this one is. A canvas has yet to be drawn on. */
export function standInFor(node: Element): HTMLElement {
  const { ownerDocument: page, localName } = node;
  if (isSvg(node)) {
    const shape = node.cloneNode() as HTMLElement;
    for (const name of ['id', 'class']) shape.removeAttribute(name);
    return shape;
  }
  const { poster, played, autoplay } = node as HTMLVideoElement;
  const showsPoster = localName === 'video' && poster && !autoplay && !played.length;
  if (localName === 'img' || showsPoster) {
    const { currentSrc, src, crossOrigin, referrerPolicy } = node as HTMLImageElement;
    return Object.assign(page.createElement('img'), {
      crossOrigin,
      referrerPolicy: referrerPolicy ?? '',
      decoding: 'sync',
      alt: '',
      src: showsPoster ? poster : currentSrc || src,
    });
  }
  if (localName === 'video') return page.createElement('canvas');

  const made = page.createElement(UNSAFE.test(localName) ? 'div' : localName);
  for (const { name, value } of node.attributes) {
    if (DRAWN.test(name)) made.setAttribute(name, value);
  }
  if (node.matches('input:not([type=file]),textarea,option')) {
    const { value, checked, indeterminate, selected } = node as HTMLInputElement &
      HTMLOptionElement;
    Object.assign(made, { value, checked, indeterminate, selected });
  }
  return made;
}

/** A control that is given a border or a background loses its native look, even for the ones it had. */
export function keepNativeLook(control: HTMLElement): void {
  const { style } = control;
  const { cssText } = style;
  const names = [...style].filter((name) => /^(border|background)/.test(name));
  const read = (): string => {
    const computed = getComputedStyle(control);
    return names.map((name) => computed.getPropertyValue(name)).join();
  };
  const wanted = read();
  for (const name of names) style.removeProperty(name);
  if (read() !== wanted) style.cssText = cssText;
}

/** Shows on `canvas` what a canvas or a video shows now. */
export function draw(source: Element, canvas: HTMLCanvasElement): void {
  const { videoWidth, videoHeight, width, height } = source as HTMLVideoElement;
  canvas.width = videoWidth ?? width;
  canvas.height = videoHeight ?? height;
  if (canvas.width && canvas.height) {
    canvas.getContext('2d')?.drawImage(source as HTMLVideoElement, 0, 0);
  }
}

/** The text in a computed `content`, without the alternative that may follow a slash. */
export function generatedText(content: string, node: Element): string {
  let text = '';
  for (const [part, string, attribute] of content.matchAll(
    /"((?:\\.|[^"])*)"|attr\(([\w-]+)\)|\w+\(.*?\)|\//g,
  )) {
    if (part === '/') break;
    text += attribute ? (node.getAttribute(attribute) ?? '') : unescape(string ?? '');
  }
  return text;
}

const unescape = (string: string): string =>
  string.replace(/\\(a ?|.)/g, (_, escaped: string) => (escaped[0] === 'a' ? '\n' : escaped));
