/**
 * Starts a subscription's events with a signal that is aborted when the client leaves. A generator would otherwise
 * return only at its next event, and there may be none for hours.
 */
export function untilLeft<Event>(start: (signal: AbortSignal) => AsyncGenerator<Event>): AsyncGenerator<Event> {
  const leaving = new AbortController();
  const events = start(leaving.signal);
  const finish = events.return.bind(events);
  events.return = (value) => {
    leaving.abort();
    return finish(value);
  };
  return events;
}
