// Why a question about a new location is refused.

export const suggestions = {
  notAnObject: 'Send the new location as an object, like an entry of locations.',
  count: (most: number) => `Expected a whole number from 1 to ${most}.`,
  base: 'A base has no visits to add.',
  matrices:
    'The task has its own matrices, which lack the legs of a new location. Submit a new task with the ' +
    "location, larger matrices, and this result's routes as initial_routes.",
};
