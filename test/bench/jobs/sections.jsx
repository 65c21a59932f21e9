import { css as panelCss, panelsUnder } from './panels.jsx';

export { read, unmounts } from './panels.jsx';

export const css = `${panelCss} h3 { margin: 0; font: bold 14px/40px sans-serif }`;

export const contenders = panelsUnder(<h3>A question that is often asked</h3>);
