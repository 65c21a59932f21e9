// What "Copy code" gives in Storybook, compiled against the packed kit.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { compile, errorsIn, installTypesApp } from './types-app';

const files = import.meta.glob<object>('../../stories/**/*.stories.tsx', {
  eager: true,
});
const shownWhole = import.meta.glob<string>(
  [
    '../../stories/introduction/Saved.tsx',
    '../../stories/why/entrances.tsx',
    '../../stories/styles/*.ts',
  ],
  { eager: true, query: '?raw', import: 'default' },
);

const TEXT = 'Say "hi" \\ {a} <b> &amp; $& `c`\n';
/** What a reader may have typed into the controls that take anything. */
const TYPED = [
  { easing: '[0.4, 0, 0.2, 1]', origin: 'top left', content: '', duration: -1.5e-7, delay: 0 },
  { easing: TEXT, origin: TEXT, content: TEXT, from: { y: TEXT, opacity: 0 }, exitTo: {} },
  { easing: 'spring({bounce:.4, duration: 300})' },
  { easing: 'spring()' },
  {
    easing: '[1, 2]',
    content: undefined,
    duration: NaN,
    from: { colour: 3, 'a b': [null] },
    exitTo: [1],
  },
];

const samples = Object.values(files).flatMap(({ default: { title }, ...stories }) =>
  Object.entries(stories).flatMap(([name, { args, parameters }]) => {
    const { code, transform } = parameters?.docs?.source ?? {};
    if (!transform) return code ? { name: `${title}/${name}`, code } : [];
    // A side is chosen from a menu.
    const isTyped = ([key, value]) =>
      key in args && (typeof value !== 'object' || typeof args.from === 'object');
    const typed = TYPED.map((each) => Object.fromEntries(Object.entries(each).filter(isTyped)));
    return [{}, ...typed].map((each, index) => ({
      name: `${title}/${name} with controls ${index}`,
      code: transform('', { args: { ...args, ...each } }),
    }));
  }),
);
samples.push(...Object.entries(shownWhole).map(([name, code]) => ({ name, code })));

let app: string;
let program: ts.Program;
const fileOf = (index: number) => join(app, `copied/${index}.tsx`);

beforeAll(() => {
  app = installTypesApp();
  mkdirSync(join(app, 'copied'), { recursive: true });
  samples.forEach(({ code }, index) => writeFileSync(fileOf(index), code));
  const roots = [join(app, 'bundler.d.ts'), ...samples.map((_, index) => fileOf(index))];
  program = compile(app, roots, 19, { noUnusedLocals: true, declaration: false });
});

test('the values of the controls are written into the code', () => {
  const codeOf = (name) => samples.find((each) => each.name === name).code;
  expect(codeOf('Transitions/SlideIn/Playground with controls 1')).toContain(
    '<SlideIn from="bottom" fade duration={-1.5e-7} easing={[0.4, 0, 0.2, 1]} delay={0} show={show}',
  );
  expect(codeOf('Transitions/spring/Physics with controls 0')).toContain(
    'spring({ stiffness: 170, damping: 12, mass: 1 })',
  );
  expect(samples.length).toBeGreaterThan(100);
});

test.for(samples.map(({ name }, index) => ({ name, index })))('$name compiles', ({ index }) => {
  expect(errorsIn(program, [program.getSourceFile(fileOf(index))!], app)).toBe('');
});
