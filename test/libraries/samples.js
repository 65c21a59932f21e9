import { readdirSync, readFileSync } from 'node:fs';

const docs = new URL('../../docs/', import.meta.url);

/** Whether a sample imports a package other than the kit and React. */
export const needsLibrary = (code) => /from '(?!afterpaint|react'|react-dom)/.test(code);

/** Samples with no such import that are run here all the same: beside Motion, Tailwind or the React Compiler. */
const OTHERS = ['Sidebar', 'MotionDefaults', 'PressButton', 'Card', 'Badge', 'Switch'];

/** The manual's samples that need another library, by the name of the first component that each exports. */
export const samples = Object.fromEntries(
  readdirSync(docs)
    // `test/package` builds the app of the page for Next.js.
    .filter((file) => file.endsWith('.md') && file !== 'nextjs.md')
    .flatMap((file) => [
      ...readFileSync(new URL(file, docs), 'utf8').matchAll(/^```tsx\n([^]*?)^```/gm),
    ])
    .map(([, code]) => [/^export \w+ ([A-Z]\w+)/m.exec(code)?.[1], code])
    .filter(([name, code]) => needsLibrary(code) || OTHERS.includes(name)),
);
