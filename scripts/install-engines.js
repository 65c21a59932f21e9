import { canUseApt, installWithApt } from './browser.js';
import { ENGINES, lookForEngine } from './engines.js';
import { run } from './run.js';

const names = Object.keys(ENGINES);
const missing = names.filter((name) => !lookForEngine(name)).map((name) => ENGINES[name].debian);

try {
  if (missing.length && canUseApt()) {
    console.log(`Installing Debian's ${missing.join(', ')}…`);
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    for (const command of installWithApt(missing)) run(command, { env, stdio: 'inherit' });
  }
  // One that is still missing fails only the tests that need it, with how to get it.
  for (const name of names) console.log(`${name}: ${lookForEngine(name) ?? 'not found'}`);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
