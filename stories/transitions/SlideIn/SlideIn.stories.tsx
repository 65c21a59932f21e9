import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { playground, transitionArgs } from '../../support/playground';
import { Notice } from './Notice';
import notice from './Notice.tsx?raw';
import { CartDrawer } from './CartDrawer';
import cartDrawerCss from './CartDrawer.css?raw';
import cartDrawer from './CartDrawer.tsx?raw';
import { ExportPanel } from './ExportPanel';
import exportPanelCss from './ExportPanel.css?raw';
import exportPanel from './ExportPanel.tsx?raw';

export default {
  title: 'Transitions/SlideIn',
  argTypes: { distance: { control: { type: 'select' }, options: [8, 48, '4rem', '100%'] } },
} satisfies Meta;

export const Playground = playground(Notice, notice, {
  from: 'bottom',
  distance: undefined,
  fade: true,
  ...transitionArgs,
});

/** The card starts at `-100%`, its own height above its place, and overshoots before it settles. */
export const DropInCard = example(ExportPanel, exportPanel, exportPanelCss);

/**
 * `from="end"` follows the writing direction: try RTL in the toolbar. The panel has no `show`, so
 * it follows the backdrop, and the backdrop stays until the panel has left.
 */
export const Drawer = example(CartDrawer, cartDrawer, cartDrawerCss);
