// Plays a scene's actions with real input, and returns the log of what the app saw.
import { flushSync } from 'react-dom';
import { userEvent } from 'vitest/browser';
import * as t from '../../support';
import { App, KIT } from './App';

const ATTRIBUTES = ['id', 'name', 'form', 'inert', 'hidden', 'open'];

const SUSPENDED = '[style*="display: none !important"]';

/** The DOM without the kit's classes, styles and phases. */
function describe(element: Element): string {
  if (element.matches(SUSPENDED)) return '';
  const own = ATTRIBUTES.filter(
    (name) => element.hasAttribute(name) && !(name === 'hidden' && element.matches('[hidden] *')),
  ).map((name) => `${name}=${element.getAttribute(name)}`);
  const { value, checked } = element as HTMLInputElement;
  return `<${[element.localName, ...own, value, checked].filter(Boolean).join(' ')}>${[...element.children].map(describe).join('')}</>`;
}

/** Those that the user can reach. */
function controls(): HTMLElement[] {
  const scope = [...document.querySelectorAll(':modal')].at(-1) ?? document;
  return [...scope.querySelectorAll<HTMLElement>('[data-control]')]
    .filter((control) => control.checkVisibility() && !control.closest('[inert]'))
    .sort((a, b) => a.id.localeCompare(b.id));
}

function isUnderPointer(control: Element): boolean {
  control.scrollIntoView({ block: 'center' });
  const { x, y, width, height } = control.getBoundingClientRect();
  return document.elementFromPoint(x + width / 2, y + height / 2) === control;
}

/**
 * @param returns For each action: where the kit has returned the focus. The kit's run comes first and
 * fills this in, and the plain run puts its focus there too, so that both go on from one place.
 */
export async function drive(kit, scene, returns: (string | null)[]): Promise<string[]> {
  const lines: string[] = [];
  const counts: Record<string, number> = {};
  let isDeaf = false;
  const run = {
    layer: document.body.appendChild(document.createElement('div')),
    ref: { current: null as Element | null },
    update: undefined,
    log: (line) => void (isDeaf || lines.push(line)),
    count(name) {
      counts[name] = (counts[name] ?? 0) + 1;
      return () => void (--counts[name] || delete counts[name]);
    },
  };
  const unheard = (action) => ((isDeaf = true), action(), (isDeaf = false));
  t.onCleanUp(() => run.layer.remove());
  // A field at either end, and one after the portals, keeps Tab in the page.
  const ui = [
    <input key="first" id="first" />,
    <App key="app" {...{ kit, scene, run }} />,
    <input key="last" id="last" />,
  ];
  const { container, unmount } = t.mount(ui, { strict: false });
  const tail = Object.assign(document.createElement('input'), { id: 'tail' });
  t.onCleanUp(() => tail.remove());
  container.after(run.layer, tail);

  async function rest() {
    const moving = `[data-phase]:not([data-phase$=ed], ${SUSPENDED}, ${SUSPENDED} *)`;
    do {
      t.finish();
      await t.frames();
    } while (document.querySelector(moving) || t.animations().length);
    await t.frames();
  }

  async function perform(action) {
    const focused = document.activeElement!;
    if (action.type === 'click') {
      const all = controls();
      const control = all[action.nth % all.length];
      if (control && !isUnderPointer(control)) await rest();
      if (control && isUnderPointer(control)) await userEvent.click(control, { force: true });
    } else if (action.type === 'keys') {
      // From the body, and from a container, Tab goes by a place in the DOM that no log shows.
      if (action.keys !== '{Tab}' || focused.matches('[data-control]'))
        await userEvent.keyboard(action.keys);
    } else if (action.type === 'flip') {
      flushSync(() =>
        run.update(({ flags }) => ({ flags: flags.with(action.flag, !flags[action.flag]) })),
      );
    } else if (action.type === 'rows') flushSync(() => run.update(() => ({ rows: action.rows })));
    else if (action.type === 'submit') (t.byId('form') as HTMLFormElement)?.requestSubmit();
    else await rest();
  }

  await rest();
  for (const [index, action] of [...scene.actions, { type: 'rest' }].entries()) {
    lines.push(`-- ${JSON.stringify(action)}`);
    const start = lines.length;
    const before = document.activeElement!;
    const row = before.closest('[data-row]');
    await perform(action);
    await t.frames(3);
    // A leaving modal dialog has blocked whatever else this action did, so the scene ends here.
    if (kit === KIT && document.querySelector(':modal:is([inert], [inert] *)'))
      returns[index] = null;
    if (returns[index] === null) return end(lines.slice(0, start));
    // Content under `show` that came back would not be focused anew.
    if (
      document.querySelector(
        'dialog[inert], :is(.ap-collapsible, .ap-fade-in)[inert] [data-autofocus]',
      )
    )
      await rest();

    const now = document.activeElement as HTMLElement;
    if (kit === KIT) returns[index] = now.id;
    if (!now.matches('input,button')) unheard(() => now.blur());
    // From a row, the focus goes nowhere.
    const hasLostRow =
      row &&
      !row.isConnected &&
      row.parentElement === null &&
      container.querySelector('[data-row]');
    if (kit !== KIT && document.activeElement === document.body && returns[index] && !hasLostRow)
      unheard(() => t.byId(returns[index]!)?.focus());
    lines.push(
      `focus on ${t.focused()}, ref on ${run.ref.current?.id}, can reach ${controls().map(({ id }) => id)}`,
    );
    if (action.type === 'rest')
      lines.push(
        describe(container),
        describe(run.layer),
        `live: ${Object.entries(counts).sort()}`,
      );
  }

  unmount();
  return end(lines);
}

function end(lines: string[]): string[] {
  // React logs an error that a boundary has caught. An error that reached the root has emptied the DOM.
  const errors = t
    .takeMessages()
    .filter((message) => !/The record has gone|<Reader>/.test(message));
  t.cleanUp();
  return [...lines, ...errors];
}
