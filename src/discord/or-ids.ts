// The ids of an answer's Or buttons. Each carries its reading, written so that it has only that one.

import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { seal, unseal } from '../calculator/envelope.js';
import { CalcError, message } from '../math/index.js';

export const OR = 'or';
const tagOf = (at: number): string => `${OR}:${at}:or1`;

/** A reading that is too long to carry is left out, and then lasts only as long as the process keeps it. */
export function orId(at: number, source: string): string {
  return seal(tagOf(at), deflateRawSync(source).toString('base64url')) ?? tagOf(at);
}

export function readOrId(at: number, id: string): string {
  try {
    return `${inflateRawSync(Buffer.from(unseal(tagOf(at), id), 'base64url'))}`;
  } catch {
    throw new CalcError('unavailable', message('answer.readingLost'));
  }
}
