import { dirname } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { readApi } from './read-api.ts';

const ID = 'virtual:api';
const RESOLVED_ID = `\0${ID}`;

/** Serves the JSDoc of everything that `entry` exports as the module `virtual:api`. */
export function apiPlugin(entry: string): Plugin {
  return {
    name: 'afterpaint-api',
    resolveId: (id) => (id === ID ? RESOLVED_ID : undefined),
    load: (id) =>
      id === RESOLVED_ID ? `export default ${JSON.stringify(readApi(entry))}` : undefined,
    hotUpdate({ file }) {
      const { moduleGraph } = this.environment;
      const module = moduleGraph.getModuleById(RESOLVED_ID);
      if (module && file.startsWith(normalizePath(dirname(entry))))
        moduleGraph.invalidateModule(module);
    },
  };
}
