import { readFileSync } from 'node:fs';

const pageOf = (name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8');

/** The code of each sample in a text, by the name of the first component that it exports. */
const samplesIn = (text) =>
  [...text.matchAll(/^```tsx\n([^]*?)^```/gm)].map(([, code]) => [
    /^export \w+ ([A-Z]\w+)/m.exec(code)[1],
    code,
  ]);

/** The samples of the docs that need another library. */
export const samples = Object.fromEntries([
  ...samplesIn(pageOf('other-libraries')),
  ...samplesIn(pageOf('migrating')),
  ...samplesIn(pageOf('theming').split('## Tailwind')[1]),
]);
