// A task's status, and the causes of failure that bring no words of their own.

export const tasks = {
  statuses: {
    queued: 'The task is waiting for its turn.',
    started: 'The task is being solved.',
    completed: 'The plan is ready.',
    cancelled: 'The task was cancelled.',
    failed: 'The task failed.',
  },
  causes: {
    crash:
      'Each of several attempts ended with the death of its thread or process, most likely for lack of memory. ' +
      'Split the task, or give the server more memory.',
    internal: "This is a fault of the server, and is recorded in the server's log.",
  },
};
