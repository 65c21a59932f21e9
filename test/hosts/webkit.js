import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { findEngine } from '../../scripts/engines.js';
import { WINDOW } from './provider.js';

/** WebDriver's codes for the keys that type no character. */
// prettier-ignore
const KEYS = {
  Backspace: '\uE003', Tab: '\uE004', Enter: '\uE006', Shift: '\uE008', Control: '\uE009',
  Escape: '\uE00C', PageUp: '\uE00E', PageDown: '\uE00F', End: '\uE010', Home: '\uE011',
  ArrowLeft: '\uE012', ArrowUp: '\uE013', ArrowRight: '\uE014', ArrowDown: '\uE015',
  Delete: '\uE017',
};

/** @returns {Promise<import('./provider.js').Driver>} */
export async function launchWebKit() {
  const { origin, stop } = await startDriver();

  async function request(method, path, body) {
    const response = await fetch(origin + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error} ${value.message}`);
    return value;
  }
  const { sessionId } = await request('POST', '/session', { capabilities: {} });
  const post = (path, body) => request('POST', `/session/${sessionId}${path}`, body);
  const act = (type, ...actions) => post('/actions', { actions: [{ type, id: type, actions }] });
  const move = (x, y) => ({ type: 'pointerMove', x, y, duration: 0 });
  const press = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
  await post('/window/rect', WINDOW);

  return {
    open: (url) => post('/url', { url }),
    evaluate: (script) => post('/execute/sync', { script, args: [] }),
    movePointer: (x, y) => act('pointer', move(x, y)),
    click: (x, y) => act('pointer', move(x, y), ...press),
    keyDown: (key) => act('key', { type: 'keyDown', value: KEYS[key] ?? key }),
    keyUp: (key) => act('key', { type: 'keyUp', value: KEYS[key] ?? key }),
    close: () => request('DELETE', `/session/${sessionId}`).finally(stop),
  };
}

/** WebKitGTK has no headless mode, so it gets a display of its own. */
async function startDriver() {
  const size = `${WINDOW.width}x${WINDOW.height}x24`;
  const screen = spawn(findEngine('xvfb'), ['-displayfd', '1', '-screen', '0', size], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [display] = await once(screen.stdout, 'data');
  const port = await freePort();
  const env = {
    ...process.env,
    DISPLAY: `:${parseInt(display)}`,
    GTK_OVERLAY_SCROLLING: '0',
    // With no graphics card, that renderer paints about 15 frames a second.
    WEBKIT_DISABLE_DMABUF_RENDERER: '1',
  };
  const driver = spawn(findEngine('webkit'), [`--port=${port}`], { env, stdio: 'ignore' });
  const stop = () => [driver, screen].forEach((child) => child.kill());
  process.once('exit', stop);

  const origin = `http://127.0.0.1:${port}`;
  while (!(await fetch(`${origin}/status`).catch(() => false))) {
    if (driver.exitCode !== null) throw new Error('WebKitWebDriver ended as soon as it started.');
    await sleep(50);
  }
  return { origin, stop };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
