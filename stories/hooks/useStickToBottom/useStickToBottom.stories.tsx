import type { Meta } from '@storybook/react-vite';
import { example } from '../../support/example';
import css from './StreamingChat.css?raw';
import { StreamingChat as Demo } from './StreamingChat';
import code from './StreamingChat.tsx?raw';

export default { title: 'Hooks/useStickToBottom' } satisfies Meta;

/** Send a message and scroll up while the answer streams in. At the top, load earlier messages. */
export const StreamingChat = example(Demo, code, css);
