// The names that a sum can use: the table's, and the user's own.
import { CalcError, dataUnavailable } from './errors.js';
import type { Base } from './format/forms.js';
import { PLAIN_STYLE } from './format/style.js';
import { CONSTANTS, findFunction } from './functions/table.js';
import { DamagedData } from './numbers/codec.js';
import { parseExpression, withParameters } from './syntax/statement.js';
import { tidyCharacters } from './syntax/tidy.js';
import type { Arity, Names, Node } from './syntax/tree.js';
import { decodeValue } from './units/codec.js';
import { plain, type Value } from './units/quantity.js';

/** A variable holds an encoded value. A function holds its body as text in the plain style. */
export type Definition = { name: string; value: string } | { name: string; parameters: string[]; body: string };

export interface Definitions {
  ans?: string | undefined;
  definitions: Definition[];
  /** Values that hold for this input alone, and win over the stored ones. `ans` may be among them. */
  given?: Definition[] | undefined;
  /** The store could not be read, so an unknown name may exist after all. */
  isUnavailable?: boolean;
  /** Only their owner will read the reply, so a hint may name them. */
  isForOwner?: boolean;
  /** Names that the input sets are not kept. */
  isReadOnly?: boolean;
}

export interface UserFunction {
  parameters: string[];
  body: Node;
}

export const isBuiltIn = (name: string): boolean =>
  name === 'ans' || name === 'π' || name === 'τ' || CONSTANTS.has(name) || findFunction(name) !== undefined;

/** It takes the place of any other of its name. */
export const withDefinition = (definitions: Definition[], added: Definition): Definition[] => [
  ...definitions.filter(({ name }) => name !== added.name),
  added,
];

export function decodeStored(text: string): Value {
  try {
    return decodeValue(text);
  } catch (error) {
    if (error instanceof DamagedData) throw new CalcError('unavailable', 'A saved value cannot be read');
    throw error;
  }
}

export class Scope implements Names {
  readonly stored: Definitions;
  /** The definitions that have been looked at, `ans` among them. */
  readonly used: Definition[] = [];
  readonly base: Base | undefined;
  private values: Map<string, Value> | undefined;
  private functions: Map<string, UserFunction> | undefined;

  constructor(stored: Definitions, base?: Base) {
    this.base = base;
    this.stored = stored;
  }

  definitionOf(name: string): Definition | undefined {
    const { given, definitions, ans } = this.stored;
    const isNamed = (definition: Definition): boolean => definition.name === name;
    const known = this.used.find(isNamed);
    if (known) return known;
    const found = given?.find(isNamed) ?? (name === 'ans' && ans ? { name, value: ans } : definitions.find(isNamed));
    if (found) this.used.push(found);
    return found;
  }

  isValue(name: string): boolean {
    const definition = this.definitionOf(name);
    return definition ? 'value' in definition : name === 'ans' || CONSTANTS.has(name);
  }

  /** The user's names come first, so that a function added to the table later cannot change their sums. */
  arityOf(name: string): Arity | undefined {
    const definition = this.definitionOf(name);
    if (!definition) return findFunction(name)?.arity;
    return 'body' in definition ? { min: definition.parameters.length, max: definition.parameters.length } : undefined;
  }

  valueOf(name: string): Value {
    const definition = this.definitionOf(name);
    if (definition && 'value' in definition) {
      this.values ??= new Map();
      const value = this.values.get(name) ?? decodeStored(definition.value);
      this.values.set(name, value);
      return value;
    }
    const constant = CONSTANTS.get(name);
    if (constant) return plain(constant);
    if (name !== 'ans') throw new CalcError('name', 'Unknown name');
    throw this.stored.isUnavailable
      ? dataUnavailable()
      : new CalcError('syntax', 'There is no earlier answer to go on from');
  }

  /** A body is parsed when it is called, so it sees the variables of that moment. */
  functionOf(name: string): UserFunction | undefined {
    const definition = this.definitionOf(name);
    if (!definition || !('body' in definition)) return undefined;
    this.functions ??= new Map();
    const { parameters } = definition;
    const parsed = this.functions.get(name) ?? {
      parameters,
      body: parseExpression(tidyCharacters(definition.body), withParameters(this, parameters), PLAIN_STYLE).body,
    };
    this.functions.set(name, parsed);
    return parsed;
  }
}

/** The names that everybody has. */
export const BUILT_INS = new Scope({ definitions: [] });
