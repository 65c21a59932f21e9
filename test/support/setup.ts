import { skipAnimations } from 'afterpaint/testing';
import { beforeEach, expect } from 'vitest';
import { captureConsole, takeMessages } from './console';
import { cleanUp } from './mount';

beforeEach(() => {
  const restoreConsole = captureConsole();
  return () => {
    cleanUp();
    skipAnimations(false);
    scrollTo(0, 0);
    restoreConsole();
    expect(takeMessages(), 'unexpected warnings and errors').toEqual([]);
  };
});
