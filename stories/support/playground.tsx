import type { ComponentType } from 'react';
import type { Args, StoryContext, StoryObj } from '@storybook/react-vite';
import { spring } from 'afterpaint';
import { stylesheetOf, withStylesheets } from './files';

/** Unset, so that they have controls and yet the toolbar's motion theme applies. */
export const timingArgs = { duration: undefined, easing: undefined, delay: undefined };

export const transitionArgs = { ...timingArgs, appear: undefined, keepMounted: undefined };

const CURVE = /^\s*\[?((?:\s*-?\d*\.?\d+\s*,){3}\s*-?\d*\.?\d+)\s*\]?\s*$/;

/** The options in a typed `spring({ bounce: 0.4 })`, if they make a spring. */
function springOptionsIn(text: unknown) {
  const inside = /^\s*spring\((.*)\)\s*$/.exec(`${text}`)?.[1];
  if (inside === undefined) return undefined;
  const pairs = inside.matchAll(/(duration|bounce|stiffness|damping|mass)['"]?\s*:\s*(-?[\d.]+)/g);
  const options = Object.fromEntries([...pairs].map(([, name, value]) => [name, Number(value)]));
  try {
    return spring(options) && options;
  } catch {
    return undefined;
  }
}

/** A built Storybook has no development warnings, so the story itself has to say what is wrong. */
const isBadEasing = (easing: unknown) =>
  typeof easing === 'string' &&
  !!easing.trim() &&
  !CSS.supports('animation-timing-function', easing.replace(/([a-z])([IO])/g, '$1-$2'));

/** The controls that are set. The four numbers of a curve, and a spring, are typed as text. */
function propsOf(args: Args): Args {
  // A tooltip has to be given its content, even if that is nothing.
  const given = 'content' in args ? { ...args, content: args.content ?? '' } : args;
  const set = Object.entries(given).filter(([, value]) => value != null && !Number.isNaN(value));
  return Object.fromEntries(
    set.map(([name, value]) => {
      if (name !== 'easing') return [name, value];
      const [curve, options] = [CURVE.exec(value)?.[1], springOptionsIn(value)];
      if (options) return [name, Object.assign(spring(options), { options })];
      return [name, curve ? curve.split(',').map(Number) : value];
    }),
  );
}

/** The properties of a keyframe whose types take any text, and those that also take any number. */
const TAKES_TEXT = /^(filter|transform|clipPath|color|backgroundColor)$/;
const TAKES_BOTH = /^(opacity|[xyz]|scale[XY]?|rotate[XYZ]?|skew[XY]|translate|height|width)$/;

function literal(value: unknown, name: string): string {
  const json = JSON.stringify(value);
  const { options } = value as { options?: object };
  if (name === 'easing' && options)
    return `spring(${JSON.stringify(options)
      .replaceAll('"', '')
      .replace(/[{:,]|(?=\})/g, '$& ')})`.replace('{  }', '');
  if (name !== 'from' && name !== 'exitTo')
    return Array.isArray(value) ? `[${value.join(', ')}]` : json;
  if (/^"(top|bottom|left|right|start|end)"$/.test(json)) return json;

  const entries = json.startsWith('{') && Object.entries(value as object);
  const isTyped = ([key, each]: [string, unknown]) =>
    (TAKES_BOTH.test(key) && typeof each === 'number') ||
    ((TAKES_BOTH.test(key) || TAKES_TEXT.test(key)) && typeof each === 'string');
  // Whatever else has been typed still has to compile, and to do what it does in the story.
  if (!entries || !entries.every(isTyped)) return `JSON.parse(${JSON.stringify(json)})`;
  return `{ ${entries.map(([key, each]) => `${key}: ${JSON.stringify(each)}`).join(', ')} }`;
}

function attribute([name, value]: [string, unknown]) {
  if (value === true) return name;
  const code = literal(value, name);
  return /^"[^\\&]*"$/.test(code) ? `${name}=${code}` : `${name}={${code}}`;
}

/** Writes the props into the code of a component that takes them as `props`. */
export function withProps(code: string, args: Args) {
  const entries = Object.entries(propsOf(args));
  const [parameter, type] = /\(props: (?:Partial<)?(\w+)>?\)/.exec(code)!;
  const object = `{ ${entries.map(([name, value]) => `${name}: ${literal(value, name)}`).join(', ')} }`;
  const needsSpring = springOptionsIn(args.easing) && !/\bspring\b.* from 'afterpaint'/.test(code);
  return code
    .replace(/ \} from 'afterpaint'/, needsSpring ? ', spring$&' : '$&')
    .replace(parameter, '()')
    .replace(`, type ${type}`, '')
    .replace(/(\s+)\{\.\.\.props\}|\bprops(?=\))/, (_, space) =>
      space ? entries.map((entry) => space + attribute(entry)).join('') : object,
    );
}

/** A story with controls. Its code is the very file that runs, with their values written in. */
export function playground(
  Demo: ComponentType<never>,
  code: string,
  args: Args,
  css?: string,
): StoryObj {
  const Untyped = Demo as ComponentType<Args>;
  const transform = (_: string, context: StoryContext) =>
    withStylesheets(withProps(code, context.args), css);
  return {
    args,
    parameters: { ...stylesheetOf(code, css), docs: { source: { transform, language: 'tsx' } } },
    // The key replays the entrance whenever a control changes.
    render: (given) => (
      <>
        <Untyped key={JSON.stringify(given)} {...propsOf(given)} />
        {isBadEasing(propsOf(given).easing) && (
          <p role="alert" className="demo muted">
            That is no easing, so the default plays. Type a CSS easing, four numbers, or{' '}
            <code>{'spring({ bounce: 0.4 })'}</code>.
          </p>
        )}
      </>
    ),
  };
}
