import { findBrowser, installPlan } from './browser.js';
import { run } from './run.js';

function install() {
  const { source, commands } = installPlan();
  console.log(`No Chrome or Chromium found (CHROME_PATH can name one). Installing ${source}…`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  try {
    for (const command of commands) run(command, { env, stdio: 'inherit' });
  } catch (error) {
    console.error(error.message);
  }
  const browser = findBrowser();
  if (browser) return browser;
  throw new Error(`Could not install ${source}. Install Chrome or Chromium, or set CHROME_PATH.`);
}

try {
  console.log(`Browser: ${findBrowser() ?? install()}`);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
