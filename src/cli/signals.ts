/** Ctrl-C reaches both npm and its child, and npm passes it on. A repeat within this time is that echo. */
const ECHO_MILLISECONDS = 1000;
/** Requests get ten seconds to finish. A process that has not ended after this long is waiting for something in vain. */
const LONGEST_STOP_SECONDS = 25;

/** Resolves at the first SIGINT or SIGTERM. A later signal finds no listener, and ends the process at once. */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      setTimeout(() => process.off('SIGINT', stop).off('SIGTERM', stop), ECHO_MILLISECONDS).unref();
      resolve();
    };
    process.on('SIGINT', stop).on('SIGTERM', stop);
  });
}

/** Ends the process if it has not ended by itself in time. */
export function limitStopping(): void {
  const giveUp = (): void => {
    process.stderr.write(`error: riskgraph did not stop within ${LONGEST_STOP_SECONDS} s, so it ends here.\n`);
    process.exit(1);
  };
  setTimeout(giveUp, 1000 * LONGEST_STOP_SECONDS).unref();
}
