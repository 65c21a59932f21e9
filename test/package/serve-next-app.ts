import { spawn, type ChildProcess } from 'node:child_process';
import { run } from '../../scripts/run.js';

const NEXT = 'node_modules/next/dist/bin/next';
export const env = { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' };

/** Builds the app in a folder for production, and serves it. */
export async function serveNextApp(cwd: string, variables = {}) {
  const options = { cwd, env: { ...env, ...variables } };
  run([process.execPath, NEXT, 'build'], options);
  const server = spawn(process.execPath, [NEXT, 'start', '-H', '127.0.0.1', '-p', '0'], options);
  return { server, baseURL: await addressOf(server) };
}

function addressOf(server: ChildProcess) {
  return new Promise<string>((resolve, reject) => {
    let printed = '';
    server.stderr!.pipe(process.stderr);
    server.stdout!.on('data', (text) => {
      const address = /http:\/\/127\.0\.0\.1:\d+(?=[^]*Ready)/.exec((printed += text));
      if (address) resolve(address[0]);
    });
    server.on('exit', () => reject(new Error(`The server stopped.\n${printed}`)));
  });
}
