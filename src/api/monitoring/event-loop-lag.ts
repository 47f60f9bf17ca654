import { monitorEventLoopDelay } from 'node:perf_hooks';
import { Gauge, type Registry } from 'prom-client';

const SAMPLE_MILLISECONDS = 10;

/**
 * Node measures the time between the ticks of a timer, which includes the timer's own period. prom-client reports that
 * as the lag, so its gauges are replaced by ones that leave the period out. Returns how to stop measuring.
 */
export function measureEventLoopLag(registry: Registry): () => void {
  const delays = monitorEventLoopDelay({ resolution: SAMPLE_MILLISECONDS });
  const lagOf = (nanoseconds: number): number => Math.max(nanoseconds / 1e9 - SAMPLE_MILLISECONDS / 1000, 0);
  const statistics: Record<string, () => number> = {
    min: () => lagOf(delays.min),
    max: () => lagOf(delays.max),
    mean: () => lagOf(delays.mean),
    stddev: () => delays.stddev / 1e9,
    p50: () => lagOf(delays.percentile(50)),
    p90: () => lagOf(delays.percentile(90)),
    p99: () => lagOf(delays.percentile(99)),
  };
  const gauges = Object.entries(statistics).map(([statistic, read], i) => {
    const name = `nodejs_eventloop_lag_${statistic}_seconds`;
    const help = `The ${statistic} of the event loop's lag since the last scrape`;
    registry.removeSingleMetric(name);
    // The first gauge sets them all, as the samples are then thrown away.
    return { read, gauge: new Gauge({ name, help, registers: [registry], collect: i === 0 ? setAll : undefined }) };
  });
  function setAll(): void {
    for (const { gauge, read } of gauges) gauge.set(delays.count > 0 ? read() : 0);
    delays.reset();
  }
  delays.enable();
  return () => delays.disable();
}
