import type { Row, Table } from '../../calculator/tabulate.js';
import { clip } from '../../text/clip.js';
import { asOperand, type Shown } from '../../text/number.js';
import { say } from '../../text/say.js';
import type { Page } from '../payload.js';
import { attachment, page, text } from './components.js';
import { codeBlock, escaped, fitted, subtext } from './markdown.js';

const MAX_SHOWN_ROWS = 25;
const MAX_EXPRESSION = 300;
const MAX_COLUMNS_TEXT = 3300;

/** Lines the numbers up on their decimal marks. */
function aligned(cells: string[], decimal: string): string[] {
  const wholeWidth = (cell: string): number => new RegExp(`^≈?-?[^${decimal}ea-z ]*`).exec(cell)?.[0].length || 1;
  const widest = Math.max(...cells.map(wholeWidth));
  const padded = cells.map((cell) => ' '.repeat(widest - wholeWidth(cell)) + cell);
  const width = Math.max(...padded.map((cell) => cell.length));
  return padded.map((cell) => cell.padEnd(width));
}

function columns(rows: Row[], decimal: string): string {
  const xs = aligned(['x', ...rows.map(({ x }) => asOperand(x))], decimal);
  const ys = aligned(
    ['y', ...rows.map(({ y, unit }) => (typeof y === 'string' ? say(`gap.${y}`) : `${asOperand(y)} ${unit}`))],
    decimal,
  );
  return xs.map((x, at) => `${x} │ ${ys[at]}`.trimEnd()).join('\n');
}

const accuracy = (cell: Shown | string): string => (typeof cell === 'string' ? cell : cell.exact ? 'exact' : 'rounded');

/** No cell holds what the user typed, so none can be a formula: each is a number, a unit or a fixed word. */
function csv(rows: Row[], decimal: string): string {
  const number = ({ text: written }: Shown): string =>
    written.replace(decimal === '.' ? /[^-\d.e]/g : /[^-\d,e]/g, '').replace(',', '.');
  const lines = rows.map(({ x, y, unit }) =>
    [number(x), typeof y === 'string' ? '' : number(y), unit, accuracy(x), accuracy(y)].join(','),
  );
  return `${['x,y,unit,x is,y is', ...lines].join('\r\n')}\r\n`;
}

export function tablePage({ expression, notes, rows, decimal }: Table): Page {
  const title = `### y = ${escaped(clip(expression, MAX_EXPRESSION))}`;
  const block = rows.length > MAX_SHOWN_ROWS ? undefined : columns(rows, decimal);
  if (block && block.length <= MAX_COLUMNS_TEXT)
    return page([text(fitted([title, codeBlock(block), ...notes.map(subtext)]))]);
  const file = { name: 'table.csv', data: csv(rows, decimal), contentType: 'text/csv' };
  const [first, last] = [rows[0], rows.at(-1)].map((one) => one && asOperand(one.x));
  return page(
    [
      text(
        fitted([
          title,
          ...[say('table.rows', { count: `${rows.length}`, first: first ?? '', last: last ?? '' }), ...notes].map(
            subtext,
          ),
        ]),
      ),
      attachment(file),
    ],
    [file],
  );
}
