// Ways to write a value other than as a decimal: exact forms and other bases.
import { type Base, type Exact, exactBits, isRational, magnitude, PREFIXES, type Real, raised } from '../math/index.js';
import type { Shown } from './number.js';

const MAX_FORM_BITS = 90;

/** `1/3`, `√2/2`, `π/6`, `3/(2π)` */
export function exactForm({ numerator, denominator, pi, radicand }: Exact): string {
  const symbols = (pi > 0 ? raised('π', pi) : '') + (radicand === 1n ? '' : `√${radicand}`);
  const size = magnitude(numerator);
  const top = `${numerator < 0n ? '-' : ''}${size === 1n && symbols ? '' : size}${symbols}`;
  if (pi >= 0) return denominator === 1n ? top : `${top}/${denominator}`;
  return denominator === 1n ? `${top}/${raised('π', -pi)}` : `${top}/(${denominator}${raised('π', -pi)})`;
}

/** The exact form, where it tells the reader something: not `3/10` for 0.3, and not a wall of digits. */
export function helpfulForm(x: Real, shown: Shown): string | undefined {
  if (x.kind !== 'exact' || (isRational(x) && x.denominator === 1n) || exactBits(x) > MAX_FORM_BITS) return undefined;
  const isSimple = x.denominator <= 1024n && magnitude(x.numerator) < 1000n && x.denominator % 10n !== 0n;
  return !shown.exact || isSimple ? exactForm(x) : undefined;
}

export function inBase(n: bigint, base: Base): string {
  return `${n < 0n ? '-' : ''}${PREFIXES[base]}${magnitude(n).toString(base).toUpperCase()}`;
}
