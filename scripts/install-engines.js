import { canUseApt, installWithApt } from './browser.js';
import { ENGINES, findEngine, lookForEngine } from './engines.js';
import { run } from './run.js';

const names = Object.keys(ENGINES);
const missing = names.filter((name) => !lookForEngine(name)).map((name) => ENGINES[name].debian);

try {
  if (missing.length && canUseApt()) {
    console.log(`Installing Debian's ${missing.join(', ')}…`);
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    for (const command of installWithApt(missing)) run(command, { env, stdio: 'inherit' });
  }
  for (const name of names) console.log(`${name}: ${findEngine(name)}`);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
