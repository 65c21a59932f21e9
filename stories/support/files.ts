import tokens from '../styles/tokens.css?raw';
import ui from '../styles/ui.css?raw';

/** What the stage gives every story. */
const PAGE = `body {
  background: var(--ground);
  color: var(--text);
  font: 14px/1.5 var(--font);
}

* {
  box-sizing: border-box;
}

:where(h2, h3, h4, p, ul, ol, dl, dd, figure) {
  margin: 0;
}`;

const sharedRules = ui.replace(/\/\*[^]*?\*\//g, '').match(/^\S[^]*?^\}/gm)!;

/** The one stylesheet with which an example looks as it does here: the shared rules that it uses, then its own. */
function stylesheetFor(code: string, own = '') {
  const words = new Set(code.match(/[\w-]+/g));
  const isUsed = (rule: string) =>
    rule.match(/(?<=\.)[a-z][\w-]*/g)?.some((name) => words.has(name));
  return [tokens, PAGE, ...sharedRules.filter(isUsed), own]
    .map((part) => part.trim())
    .join('\n\n')
    .trim();
}

const stylesheetNameIn = (code: string) => /^import '\.\/(.+\.css)';/m.exec(code)?.[1];

/** The same code, with an import for each stylesheet that it needs. */
function withImports(code: string) {
  const imports = [
    /<Tooltip/.test(code) && !code.includes('afterpaint/styles.css') && 'afterpaint/styles.css',
    !stylesheetNameIn(code) && './example.css',
  ].flatMap((file) => (file ? `import '${file}';\n` : []));
  return code.replace(/^(import [^;]+;\n)+/, (head) => head + imports.join(''));
}

/** The parameters from which a docs page shows an example's stylesheet. */
export const stylesheetOf = (code: string, own?: string) => ({
  css: `/* ${stylesheetNameIn(withImports(code))} */\n${stylesheetFor(code, own)}`,
});

const TRAILER = '\n/* Save the rest as ';

/** An example's code with its imports. A story's Code panel shows one text, so the stylesheet follows in a comment. */
export function withStylesheets(code: string, own?: string) {
  const whole = withImports(code);
  const css = stylesheetFor(code, own).replace(/ *\/\*[^]*?\*\/\n*/g, '');
  return `${whole}${TRAILER}${stylesheetNameIn(whole)}:\n\n${css}\n*/\n`;
}

export const withoutTrailer = (code: string) => code.split(TRAILER)[0]!;
