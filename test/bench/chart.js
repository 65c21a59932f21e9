const ROW = 22;
const LABELS = 180;
const BARS = 400;

/** An SVG of main-thread time, with each job on a scale of its own. */
export function chart(groups) {
  const parts = [];
  let y = 6;
  for (const [title, rows] of groups) {
    parts.push(`<text x="16" y="${(y += ROW + 8)}" font-weight="600">${title}</text>`);
    const longest = Math.max(...rows.map(([, { cpu }]) => cpu));
    y += 4;
    for (const [name, { cpu }] of rows) {
      const width = Math.round((BARS * cpu) / longest);
      const fill =
        { afterpaint: '#5b4bf5', 'afterpaint/lite': '#8f84f8', baseline: '#d5d8e0' }[name] ??
        '#9aa0ae';
      y += ROW;
      parts.push(
        `<text x="${LABELS - 10}" y="${y}" text-anchor="end">${name}</text>`,
        `<rect x="${LABELS}" y="${y - 12}" width="${width}" height="15" rx="3" fill="${fill}"/>`,
        `<text x="${LABELS + width + 8}" y="${y}">${Math.round(cpu).toLocaleString('en')} ms</text>`,
      );
    }
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="670" height="${y + 20}" fill="#1c1e26" font-family="system-ui, sans-serif" font-size="13">
<rect width="100%" height="100%" rx="10" fill="#fff"/>
${parts.join('\n')}
</svg>
`;
}
