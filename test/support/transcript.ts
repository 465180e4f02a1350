import { expect, test } from 'vitest';
import { Pad } from './pad.js';
import { rowsOf } from './typing.js';

/** One test a row, of `keys ⇒ value line`, and perhaps `⇒ expression`. The value must also survive a restart at every key. */
export function keyTranscript(mode: string, table: string, options = {}) {
  test.each(rowsOf(table))('%s', (keys, line, ...[expression]) => {
    const pad = new Pad(mode, options).press(keys);
    expect(pad.line).toBe(line);
    if (typeof expression === 'string') expect(pad.display.expression).toBe(expression);
    expect(new Pad(mode, { ...options, forgets: true }).press(keys).line).toBe(line);
  });
}
