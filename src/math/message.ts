// What a user is to be told, as an id with arguments. The sentences are in text/, which nothing here imports.

/** text/say.ts fills this in with each id and its arguments, so that the compiler checks every use. */
// biome-ignore lint/suspicious/noEmptyInterface: it is there to be extended.
export interface Catalogue {}

export type MessageId = keyof Catalogue;

/** A string is shown as it is: a name, a symbol or a finished number. */
export type Argument = string | number | Message;

export interface Message {
  id: MessageId;
  args?: Record<string, Argument> | undefined;
}

export type ArgumentsOf<Id extends MessageId> = Catalogue[Id] extends unknown[] ? Catalogue[Id] : never;

export const message = <Id extends MessageId>(id: Id, ...[args]: ArgumentsOf<Id>): Message => ({
  id,
  args: args as Message['args'],
});
