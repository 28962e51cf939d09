import type { Writable } from 'node:stream';
import winston, { type Logger } from 'winston';
import type { LogLevel } from '../settings/index.ts';

/** JSON shows nothing of an Error. */
const spellOutError = winston.format((entry) => {
  if (entry.error instanceof Error) entry.error = entry.error.stack ?? entry.error.message;
  return entry;
});

/** One JSON object a line. */
export function createLog(level: LogLevel, stream: Writable): Logger {
  return winston.createLogger({
    level,
    format: winston.format.combine(spellOutError(), winston.format.timestamp(), winston.format.json()),
    transports: [new winston.transports.Stream({ stream, eol: '\n' })],
  });
}
