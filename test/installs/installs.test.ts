import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';
import { StandIn } from '../../src/playground/stand-in.js';
import { launch } from '../support/process.js';
import { User } from '../support/user.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'calculator-installs-'));
afterAll(() => rmSync(folder, { recursive: true }));

const npm = async (cwd, ...args) => (await promisify(execFile)('npm', args, { cwd })).stdout.trim();

const SOURCES = {
  tarball: async () => join(folder, (await npm(ROOT, 'pack', '--pack-destination', folder)).split('\n').at(-1)),
  // This takes what is committed.
  git: async () => `git+${pathToFileURL(ROOT)}`,
};

test.each(Object.keys(SOURCES))(
  'installed from %s, the command runs the playground and the bot',
  { timeout: 600_000 },
  async (source) => {
    const home = join(folder, source);
    mkdirSync(home);
    writeFileSync(join(home, 'package.json'), '{}');
    await npm(home, 'install', '--omit=dev', '--no-audit', '--no-fund', await SOURCES[source]());
    expect(existsSync(join(home, 'node_modules/typescript'))).toBe(false);
    const command = join(home, 'node_modules/.bin/discord-calculator');

    const version = launch({ command, args: ['--version'] });
    expect([await version.exit, version.output.trim()]).toEqual([
      0,
      JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version,
    ]);

    const playground = launch({ command });
    const [address] = await playground.prints(/http:\/\/\S+/);
    const statuses = await Promise.all(
      ['/', '/style.css', '/app.js'].map(async (path) => (await fetch(address + path)).status),
    );
    expect([statuses, await playground.stop()]).toEqual([[200, 200, 200], 0]);

    const standIn = await StandIn.start();
    const bot = launch({
      command,
      env: { DISCORD_TOKEN: standIn.token, DISCORD_API_URL: standIn.apiUrl, METRICS_PORT: '0' },
    });
    try {
      await bot.prints(/The calculator is running/);
      const user = new User({ standIn }, {});
      expect((await user.calc('1 mile to km')).line).toBe('= 1.609344 km');
      // The two pictures differ only in their legends, so this needs both the worker and the font.
      const picture = async (expression) => (await user.run('graph', { expression })).files.get('graph.png');
      expect((await picture('x')).equals(await picture('x + 0'))).toBe(false);
      expect((await user.run('latex', { source: '\\mathbb{R}^2' })).files.size).toBe(1);
      expect((await user.calc('2026-03-05 14:00 Paris to Lisbon')).line).toContain('13:00');
      const german = new User({ standIn }, { locale: 'de' });
      expect((await german.calc('1 Meile + 1 Stunde')).line).toBe('⚠ Addieren nicht möglich: Länge und Zeit');
    } finally {
      await bot.stop();
      standIn.close();
    }
  },
);
