// The words that stand for signs and numbers. A user's own name wins over any of them.

/** Each phrase, and the tokens that it stands for. Of two that start alike, the longer comes first. */
const PHRASE_ROWS: [phrase: string, ...tokens: string[]][] = [
  ['divided by', '/'],
  ['divide by', '/'],
  ['multiplied by', '*'],
  ['over', '/'],
  ['out of', '/'],
  ['to the power of', '^'],
  ['to the power', '^'],
  ['raised to the power of', '^'],
  ['raised to', '^'],
  ['squared', '^', '2'],
  ['cubed', '^', '3'],
  ['twice', '2', '*'],
  ['triple', '3', '*'],
  ['square root', 'sqrt'],
  ['cube root', 'cbrt'],
  ['standard deviation', 'stdev'],
  ['random number', 'random'],
  ['prime factors', 'factor'],
  ['percent', '%'],
  ['percentage', '%'],
  ['per cent', '%'],
  ['pct', '%'],
  ['as an', 'to'],
  ['as a', 'to'],
  ['as', 'to'],
  ['into', 'to'],
  ['rounded to', 'to'],
  ['equals', '='],
  ['infinity', 'inf'],
  ['time now', 'now'],
  ['current time', 'now'],
  ['the'],
  ['please'],
];

export const PHRASES = new Map<string, { pattern: RegExp; tokens: string[] }[]>();
for (const [phrase, ...tokens] of PHRASE_ROWS) {
  const [first = ''] = phrase.split(' ');
  PHRASES.set(first, [
    ...(PHRASES.get(first) ?? []),
    { pattern: new RegExp(`${phrase}(?![\\p{L}\\d_])`, 'iuy'), tokens },
  ]);
}

const GREEK =
  'alpha α beta β gamma γ delta δ epsilon ε zeta ζ eta η theta θ kappa κ lambda λ mu μ nu ν xi ξ rho ρ sigma σ chi χ psi ψ omega ω Omega Ω'.split(
    ' ',
  );

/** LaTeX's commands. Any other is the name of a function or a constant. An empty one is passed over. */
export const LATEX = new Map<string, string>([
  ...GREEK.flatMap((name, at): [string, string][] => (at % 2 === 0 ? [[name, GREEK[at + 1] as string]] : [])),
  ...Object.entries({
    cdot: '*',
    times: '×',
    ast: '*',
    div: '÷',
    sqrt: '√',
    le: '<=',
    leq: '<=',
    ge: '>=',
    geq: '>=',
    ne: '!=',
    neq: '!=',
    lt: '<',
    gt: '>',
    approx: '≈',
    bmod: 'mod',
    to: 'to',
    rightarrow: 'to',
    infty: 'inf',
    degree: '°',
    lvert: '|',
    rvert: '|',
    vert: '|',
    Gamma: 'gamma',
    varphi: 'phi',
  }),
  ...['frac', 'dfrac', 'tfrac'].map((name): [string, string] => [name, '\\frac']),
  ...['binom', 'dbinom'].map((name): [string, string] => [name, '\\binom']),
  ...'left right big Big bigl bigr quad qquad displaystyle limits'
    .split(' ')
    .map((name): [string, string] => [name, '']),
]);

const SMALL =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen';
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety';

export const NUMBER_WORDS = new Map([
  ...SMALL.split(' ').map((word, at): [string, number] => [word, at]),
  ...TENS.split(' ').map((word, at): [string, number] => [word, 20 + 10 * at]),
]);

export const FRACTION_WORDS = new Map(
  Object.entries({
    half: 2,
    halves: 2,
    third: 3,
    thirds: 3,
    quarter: 4,
    quarters: 4,
    fifth: 5,
    fifths: 5,
    tenth: 10,
    tenths: 10,
  }),
);

/** The power of ten of each word or suffix that has no other meaning. */
export const SCALE_WORDS = new Map(
  Object.entries({
    hundred: 2,
    thousand: 3,
    grand: 3,
    百: 2,
    千: 3,
    万: 4,
    百万: 6,
    千万: 7,
    lakh: 5,
    lakhs: 5,
    lac: 5,
    kk: 6,
    mil: 6,
    mio: 6,
    million: 6,
    millions: 6,
    crore: 7,
    crores: 7,
    億: 8,
    亿: 8,
    kkk: 9,
    bn: 9,
    mrd: 9,
    billion: 9,
    billions: 9,
    trillion: 12,
    兆: 12,
  }),
);

/** Words that change what a sum means, and so are never left out as if they named a thing. */
export const MEANINGFUL_WORDS = new Set(
  'prime is are was less more fewer than from by with without after before until till since ago off on at if then double triple base root roots power sqr negative dozen choose between add added subtract divided divide multiply increase increased decrease decreased discount interest compounded split am pm later today tomorrow yesterday now'.split(
    ' ',
  ),
);

export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
export const WEEKDAYS = 'monday tuesday wednesday thursday friday saturday sunday'.split(' ');

/** From 1, by its name or its usual short form. */
export function findMonth(written: string): number | undefined {
  const word = written.toLowerCase();
  return (
    MONTHS.findIndex(
      (name) =>
        name.toLowerCase() === word || ((word.length === 3 || word === 'sept') && name.toLowerCase().startsWith(word)),
    ) + 1 || undefined
  );
}
