// Installs the other versions of React, each in a folder of its own.
import { fileURLToPath } from 'node:url';
import { run } from '../../scripts/run.js';

for (const name of ['react-18', 'react-19.1', 'react-19.2']) {
  const folder = fileURLToPath(new URL(name, import.meta.url));
  run(['npm', 'install', '--prefix', folder, '--no-package-lock', '--no-audit', '--no-fund']);
}
