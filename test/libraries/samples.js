import { readFileSync } from 'node:fs';

const page = readFileSync(new URL('../../docs/other-libraries.md', import.meta.url), 'utf8');

/** The code of each sample in the docs, by the name of the component that it exports. */
export const samples = Object.fromEntries(
  [...page.matchAll(/^```tsx\n([^]*?)^```/gm)].map(([, code]) => [
    /^export \w+ ([A-Z]\w+)/m.exec(code)[1],
    code,
  ]),
);
