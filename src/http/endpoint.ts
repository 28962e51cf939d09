// One description of a route gives both its handler and its entry in the OpenAPI document.
import type { Request, Response } from 'express';
import type { Static, TObject, TSchema } from 'typebox';
import type { Language, Messages } from '../messages/index.ts';
import type { Context } from '../tasks/context.ts';
import type { Room } from './room.ts';

export const API = '/vrs/api/v1/calendar_planning';

export interface Call<Query = unknown> {
  context: Context;
  request: Request;
  response: Response;
  query: Query;
  /** The digest of the caller's key; empty on an open route. */
  owner: string;
  room: Room;
  language: Language;
  say: Messages['http'];
}

/** A body's schema by its media type; `true` for a file. */
export type Content = Record<string, TSchema | true>;

export interface Answer {
  description: string;
  content?: Content;
}

export interface Endpoint<Query extends TObject = TObject> {
  name: string;
  method: 'get' | 'post' | 'delete';
  /** With `{id}` for a task's id. */
  path: string;
  summary: string;
  /** Needs no key. */
  open?: boolean;
  query?: Query;
  /** Optional request headers, each with its description. */
  headers?: Record<string, string>;
  body?: Content;
  /** Beside those that follow from needing a key, naming a task or taking a body. */
  answers: Record<number, Answer>;
  handle(call: Call<Static<Query>>): Promise<unknown>;
}

export const endpoint = <Query extends TObject>(description: Endpoint<Query>) =>
  description as unknown as Endpoint;

export const json = (description: string, schema: TSchema): Answer => ({
  description,
  content: { 'application/json': schema },
});
