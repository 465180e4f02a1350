// Reads .env as people and their tools write it.

import { readFileSync } from 'node:fs';
import { parse } from 'dotenv';
import { SettingError, type Variables } from './config.js';

/** Windows tools save text with a byte order mark, and some as UTF-16. */
function decode(bytes: Buffer): string {
  const mark = bytes.subarray(0, 2).toString('hex');
  return new TextDecoder(mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8').decode(bytes);
}

/** Takes the shells' ways to set a variable, and keeps a # that has no space before it, which dotenv would cut at. */
function plainLine(line: string): string {
  const bare = line.replace(/^\s*set\s+"(\w+=.*)"\s*$/i, '$1').replace(/^\s*(?:(?:set|export)\s+|\$env:)/i, '');
  return bare.replace(/^(\s*\w+\s*=\s*)([^\s"'`#][^\s`]*#[^\s`]*)/, '$1`$2`');
}

export function readEnvFile(path: string): Variables {
  try {
    return parse(
      decode(readFileSync(path))
        .split(/\r\n|\r|\n/)
        .map(plainLine)
        .join('\n'),
    );
  } catch (error) {
    const { code } = error as { code?: string };
    if (code === 'ENOENT') return {};
    throw new SettingError(`Cannot read ${path} (${code}). Make it a file that this user may read, or remove it.`);
  }
}
