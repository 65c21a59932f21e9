import { useEffect, useState, type PropsWithChildren } from 'react';
import { DocsContainer, type DocsContainerProps } from '@storybook/addon-docs/blocks';
import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { themes } from '../themes';
import { initialGlobals, type Globals } from '../toolbar/globals';
import { useColorScheme } from '../toolbar/useColorScheme';
import './docs.css';

type GlobalsUpdate = { globals: Globals };

/** Makes docs pages follow the toolbar's colour scheme, which by default only stories see. */
export function Container({ context, children }: PropsWithChildren<DocsContainerProps>) {
  const { channel } = context;
  const [theme, setTheme] = useState(() => {
    const last: GlobalsUpdate | undefined = channel.last(GLOBALS_UPDATED)?.[0];
    return (last?.globals ?? initialGlobals).theme;
  });
  useColorScheme(theme);

  useEffect(() => {
    const update = ({ globals }: GlobalsUpdate) => setTheme(globals.theme);
    channel.on(GLOBALS_UPDATED, update);
    return () => channel.off(GLOBALS_UPDATED, update);
  }, [channel]);

  return (
    <DocsContainer context={context} theme={themes[theme]}>
      {children}
    </DocsContainer>
  );
}
