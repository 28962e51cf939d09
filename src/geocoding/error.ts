/** Fails the task. The message is in the task's language, and never holds the geocoder's address. */
export class GeocoderError extends Error {
  override readonly name = 'GeocoderError';
}
