// What an answer's Edit button carries, so that it outlives the process: the input, and the user's values that it used.
// Everyone who sees a message can read its ids, so the values are encrypted. docs/formats.md describes the format.

import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto';
import { carriesWhole, fromAscii, MAX_ID_LENGTH, seal, toAscii, unseal } from '../calculator/envelope.js';
import { DamagedData, type Definition } from '../math/index.js';

export interface Question {
  /** Undefined if it was too long to carry. */
  input: string | undefined;
  /** The user's values as the input first saw them. Undefined if they are no longer known. */
  given: Definition[] | undefined;
  /** The input is from somebody else's message, and so never sees the user's names. */
  isForeign?: boolean | undefined;
}

export const EDIT = 'edit';
const TAG = `${EDIT}:sum1`;
const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 8;
const CHECK_BYTES = 4;
const NOT_CARRIED = '?';
const FOREIGN = '!';

/** Whether the id holds both the input and the values. */
export const holdsQuestion = (id: string): boolean => carriesWhole(id) && id.includes(';') && !id.includes(NOT_CARRIED);

export class EditIds {
  private readonly secret: string;

  /** `secret` is one that all processes share, and that lasts from one run to the next. */
  constructor(secret: string) {
    this.secret = secret;
  }

  /** What does not fit is left out: the input first, since the message also shows it. */
  write(user: string, { input = '', given, isForeign }: Question): string {
    const values = given?.flatMap((one) => ('value' in one ? `${one.name}=${one.value}` : [])).join(';');
    const secret = isForeign
      ? FOREIGN
      : values && values.length < MAX_ID_LENGTH * 2
        ? this.encrypt(user, values)
        : values === ''
          ? ''
          : NOT_CARRIED;
    const text = toAscii(input);
    const bodies = [`${secret};${text}`, secret, `${NOT_CARRIED};${text}`];
    return bodies.map((body) => seal(TAG, body)).find(Boolean) ?? (seal(TAG, NOT_CARRIED) as string);
  }

  /** An id of the first release carries nothing. */
  read(user: string, id: string): Question {
    try {
      const [secret = '', ...text] = unseal(TAG, id).split(';');
      const isForeign = secret === FOREIGN;
      return {
        input: text.length > 0 ? fromAscii(text.join(';')) : undefined,
        given: secret && !isForeign ? this.decrypt(user, secret) : [],
        isForeign,
      };
    } catch (error) {
      if (error instanceof DamagedData) return { input: undefined, given: undefined };
      throw error;
    }
  }

  private keyOf(user: string): Buffer {
    return createHmac('sha256', this.secret).update(`${TAG}:${user}`).digest();
  }

  private encrypt(user: string, text: string): string {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, this.keyOf(user), nonce, { authTagLength: CHECK_BYTES });
    const body = Buffer.concat([cipher.update(text), cipher.final()]);
    return Buffer.concat([nonce, cipher.getAuthTag(), body]).toString('base64url');
  }

  /** Undefined for another user's values, and for those from before the secret was changed. */
  private decrypt(user: string, text: string): Definition[] | undefined {
    const bytes = Buffer.from(text, 'base64url');
    try {
      const decipher = createDecipheriv(CIPHER, this.keyOf(user), bytes.subarray(0, NONCE_BYTES), {
        authTagLength: CHECK_BYTES,
      });
      decipher.setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + CHECK_BYTES));
      const values = Buffer.concat([decipher.update(bytes.subarray(NONCE_BYTES + CHECK_BYTES)), decipher.final()]);
      return `${values}`
        .split(';')
        .map((pair) => ({ name: pair.slice(0, pair.indexOf('=')), value: pair.slice(pair.indexOf('=') + 1) }));
    } catch {
      return undefined;
    }
  }
}
