import type { TestProject } from 'vitest/node';
import { pack } from './fixture.js';

declare module 'vitest' {
  interface ProvidedContext {
    tarball: string;
  }
}

/** Global set-up: every test of the project gets the same package from `inject('tarball')`. */
export default function packOnce(project: TestProject) {
  const { tarball, remove } = pack();
  project.provide('tarball', tarball);
  return remove;
}
