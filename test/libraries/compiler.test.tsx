import { expect, test } from 'vitest';
import * as t from '../support';
import { halfway } from './helpers';
import { Switch } from './samples/Switch';

test('a compiled AnimatedLayout glides when it is given what its surroundings depend on', async () => {
  // The compiler's cache.
  expect(String(Switch)).toContain('$[0]');
  t.css(
    'body { margin: 0 } .track { display: flex; width: 100px } .knob { width: 20px; height: 20px }',
  );
  const { render } = t.mount(<Switch isOn={false} />);
  render(<Switch isOn />);
  await halfway();
  expect(document.querySelector('.knob')!.getBoundingClientRect().x).toBeCloseTo(40, 0);
});
