/** Exit statuses. Of those that a run earns, the highest is the one reported. */
export const Status = {
  answered: 0,
  unanswered: 1,
  failed: 2,
  // These two are what a shell reports for a program killed by SIGINT and by SIGPIPE.
  interrupted: 130,
  pipeClosed: 141,
} as const;
