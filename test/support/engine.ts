import { loadEngine } from '../../src/math/numbers/gmp.js';

await loadEngine();
