// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { Tooltip } from 'afterpaint';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  vi.useFakeTimers();
  vi.spyOn(console, 'error');
  vi.spyOn(console, 'warn');
  render(<Tooltip content="Help" children={<button>Save</button>} />);
});
afterEach(async () => {
  await vi.runAllTimersAsync();
  cleanup();
  expect(console.error).not.toHaveBeenCalled();
  expect(console.warn).not.toHaveBeenCalled();
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test('a tooltip opens on focus and closes on Escape', () => {
  act(() => screen.getByRole('button').focus());
  expect(screen.getByRole('tooltip').dataset.phase).toBe('entered');
  const button = screen.getByRole('button', { description: 'Help' });
  fireEvent.keyDown(button, { key: 'Escape' });
  expect(screen.queryByText('Help')).toBeNull();
});

test('a tooltip follows the pointer', () => {
  fireEvent.pointerEnter(screen.getByRole('button'));
  act(() => vi.advanceTimersByTime(400));
  expect(screen.getByRole('tooltip').textContent).toBe('Help');
  fireEvent.pointerLeave(screen.getByRole('button'));
  act(() => vi.advanceTimersByTime(100));
  expect(screen.queryByText('Help')).toBeNull();
});
