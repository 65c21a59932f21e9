import { readSize } from '../../measure/readSize';

/** The parts of a field that are not its text. */
export interface FieldBox {
  style: CSSStyleDeclaration;
  /** The width of the border box. */
  width: number;
  /** The width that the text has when there is no scrollbar. */
  contentWidth: number;
  /** The padding and border, if CSS `height` includes them. */
  edges: number;
  /** The padding and border, if CSS `height` leaves them out. */
  outside: number;
  /** The height of the horizontal scrollbar that `wrap="off"` may bring. */
  scrollbar: number;
}

/** What surrounds the field's text, or nothing if the field is hidden. */
export function readFieldBox(field: HTMLTextAreaElement): FieldBox | undefined {
  const size = readSize(field);
  if (!size) return undefined;
  const style = getComputedStyle(field);
  const sum = (...lengths: string[]): number =>
    lengths.reduce((total, length) => total + parseFloat(length), 0);

  const borders = sum(style.borderTopWidth, style.borderBottomWidth);
  const vertical = borders + sum(style.paddingTop, style.paddingBottom);
  const edges = style.boxSizing === 'border-box' ? vertical : 0;
  const scrollbar = field.offsetHeight - field.clientHeight - borders;
  return {
    style,
    width: size.width,
    contentWidth:
      size.width -
      sum(style.paddingLeft, style.paddingRight, style.borderLeftWidth, style.borderRightWidth),
    edges,
    outside: vertical - edges,
    // Both heights are rounded, so a pixel between them is no scrollbar.
    scrollbar: scrollbar > 1 ? scrollbar : 0,
  };
}
