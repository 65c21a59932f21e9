import { page } from 'vitest/browser';
import { byId, rectOf } from '../../support';

/** What is on screen where this element is, drawn at one pixel for each of its own. */
export async function screenshotOf(id: string) {
  const image = new Image();
  image.src = `data:image/png;base64,${await page.screenshot({ element: byId(id), save: false })}`;
  await image.decode();
  const { width, height } = rectOf(id);
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  context.drawImage(image, 0, 0, width, height);
  return context;
}
