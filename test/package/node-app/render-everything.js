/**
 * Renders each component and hook to a string, and prints what came of it as JSON. The modules
 * are passed in, so that the caller decides between `import` and `require`.
 */
export function renderEverything({ createElement: h, version }, { renderToString }, kit) {
  const messages = [];
  console.warn = console.error = (...parts) => messages.push(parts.join(' '));

  const props = {
    AnimatedNumber: { value: 1, as: ({ children }) => h('p', null, 'Hello', children) },
    AutoResizeTextarea: { defaultValue: 'Hello', minRows: 2, children: undefined },
    ClientOnly: { fallback: 'Hello', children: 'Only in a browser' },
    Collapsible: { trigger: 'More', defaultOpen: true },
    FadeIn: { inView: true, easing: kit.spring() },
    PageTransition: { page: '/' },
    SharedElement: { name: 'greeting' },
    Tooltip: { content: 'Help', defaultOpen: true },
  };
  const inBrowserOnly = () => messages.push('An effect or an action ran on the server.');
  const args = {
    useAfterPaintAction: [inBrowserOnly],
    useAfterPaintEffect: [inBrowserOnly, []],
    useEnterExit: [true],
    useIsomorphicLayoutEffect: [inBrowserOnly, []],
    useMediaQuery: ['(width < 40rem)'],
    useScrollPosition: [{ current: null }],
    useScrollRestoration: ['inbox'],
  };

  const hello = h('p', { key: 'hello' }, 'Hello');
  function Caller({ hook }) {
    kit[hook](...(args[hook] ?? []));
    return hello;
  }

  const html = {};
  for (const name of Object.keys(kit)) {
    if (name.startsWith('use')) html[name] = renderToString(h(Caller, { hook: name }));
    if (/^[A-Z]/.test(name)) {
      html[name] = renderToString(h(kit[name], { children: hello, ...props[name] }));
    }
  }
  const others = Object.keys(kit).filter((name) => !(name in html));
  console.log(JSON.stringify({ version, html, others: others.sort(), messages }));
}
