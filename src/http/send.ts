import type { Response } from 'express';

/** Sends bytes as they are: neither joined nor copied. */
export function sendBytes(response: Response, contentType: string, ...parts: Uint8Array[]): void {
  response.setHeader('Content-Type', contentType);
  response.setHeader(
    'Content-Length',
    parts.reduce((sum, { length }) => sum + length, 0),
  );
  for (const part of parts) response.write(part);
  response.end();
}

/** Sends JSON that a thread has already written. */
export const sendJsonBytes = (response: Response, ...parts: Uint8Array[]) =>
  sendBytes(response, 'application/json; charset=utf-8', ...parts);
