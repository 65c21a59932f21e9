// These run in Node, and a browser test calls them through Vitest's `commands`.

export const startTrace = ({ context, page }) =>
  context.browser().startTracing(page, { categories: ['devtools.timeline'] });

/** How often Chromium recalculated styles and laid out between the time stamps "from" and "to". */
export async function stopTrace({ context }) {
  const { traceEvents } = JSON.parse(await context.browser().stopTracing());
  const [from, to] = ['from', 'to'].map((mark) =>
    traceEvents.find((event) => event.args?.data?.message === mark),
  );
  const between = traceEvents.filter(
    ({ pid, ts }) => pid === from.pid && ts > from.ts && ts < to.ts,
  );
  const count = (name) => between.filter((event) => event.name === name).length;
  return { styles: count('UpdateLayoutTree'), layouts: count('Layout') };
}
