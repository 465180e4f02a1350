// Costly steps declare their estimated cost before they run, since a BigInt or MPFR call cannot be interrupted.
// Costs are rough microseconds. They decide, so that a busy machine gives the same answers; the clock is a backstop.

export interface Budget {
  cost: number;
  milliseconds: number;
}

/** What the main thread may spend on one interaction. */
export const INLINE_BUDGET: Budget = { cost: 12_000, milliseconds: 150 };

/** Not a CalcError: code that recovers from a user's mistake must let this pass. */
class OverBudget extends Error {}

const COST_BETWEEN_CLOCK_CHECKS = 500;

let remaining = Number.POSITIVE_INFINITY;
let deadline = Number.POSITIVE_INFINITY;
let sinceClockCheck = 0;

export function spend(cost: number): void {
  remaining -= cost;
  if (remaining < 0) throw new OverBudget();
  sinceClockCheck += cost;
  if (sinceClockCheck < COST_BETWEEN_CLOCK_CHECKS) return;
  sinceClockCheck = 0;
  if (performance.now() > deadline) throw new OverBudget();
}

/** Runs `work` on a budget of its own, and returns undefined if that runs out. */
export function withinBudget<T>(budget: Budget, work: () => T): T | undefined {
  const outerRemaining = remaining;
  const outerDeadline = deadline;
  remaining = budget.cost;
  deadline = Math.min(outerDeadline, performance.now() + budget.milliseconds);
  try {
    return work();
  } catch (error) {
    if (error instanceof OverBudget) return undefined;
    throw error;
  } finally {
    remaining = outerRemaining;
    deadline = outerDeadline;
  }
}

/** Pays for a multiplication or division of integers of about this many bits. */
export function spendOnProduct(bits: number): void {
  spend(bits < 1024 ? 0.3 : (bits / 1024) ** 1.6);
}
