import { useLayoutEffect } from 'react';
import type { Globals } from './globals';

/** Sets the scheme on the whole page, where the tokens are defined. */
export function useColorScheme(theme: Globals['theme']) {
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
}
