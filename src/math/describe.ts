// Stored values and definitions as text for their owner.
import { asResult, type Format } from './format/number.js';
import { optional, showValue } from './present.js';
import { type Definition, decodeStored } from './scope.js';

/** `= 5` or `≈ 0.333`. One value that cannot be shown must not hide the others. */
function describeValue(stored: string, format: Format): string {
  return optional(() => asResult(showValue(decodeStored(stored), format)))[0] ?? 'cannot be shown';
}

export function describeDefinition(definition: Definition, format: Format): string {
  return 'body' in definition
    ? `${definition.name}(${definition.parameters.join(', ')}) = ${definition.body}`
    : `${definition.name} ${describeValue(definition.value, format)}`;
}

export function describeStored(
  memory: string | undefined,
  definitions: Definition[],
  format: Format,
): { memory: string | undefined; definitions: { name: string; text: string }[] } {
  return {
    memory: memory && describeValue(memory, format),
    definitions: definitions.map((definition) => ({
      name: definition.name,
      text: describeDefinition(definition, format),
    })),
  };
}
