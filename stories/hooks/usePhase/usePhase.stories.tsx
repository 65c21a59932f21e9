import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import { UptimePanel } from './UptimePanel';
import uptimePanelCss from './UptimePanel.css?raw';
import uptimePanel from './UptimePanel.tsx?raw';

export default { title: 'Hooks/usePhase' } satisfies Meta;

/** The history holds back its costly part until the panel has arrived. */
export const DeferredContent = example(UptimePanel, uptimePanel, uptimePanelCss);
