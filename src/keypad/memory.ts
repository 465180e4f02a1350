// The memory keys, which the standard and scientific keypads share.

import { dataUnavailable } from '../math/errors.js';
import { binary } from '../math/evaluate.js';
import { isExactlyZero } from '../math/numbers/real.js';
import { encodeValue } from '../math/units/codec.js';
import type { Value } from '../math/units/quantity.js';
import type { Changes } from './changes.js';
import type { Key } from './keys.js';
import type { UserContext } from './state.js';
import { recall } from './values.js';

/** What `M+` or `M−` saves. */
export function addToMemory(key: Key, value: Value, context: UserContext): Changes {
  const memory = recall(context.memory, context);
  // An empty memory takes the unit of what goes in.
  const before = isExactlyZero(memory.real) ? { real: memory.real, units: value.units } : memory;
  return { memory: encodeValue(binary(key === 'memory-add' ? '+' : '-', before, value)) };
}

export function clearMemory({ stored }: UserContext): Changes {
  if (stored.isUnavailable) throw dataUnavailable();
  return { memory: null };
}
