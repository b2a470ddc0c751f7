import { Counter, Gauge, type Registry } from "prom-client";

/** prom-client's default metrics keep a 10 ms timer running. These cost nothing between scrapes. */
export function measureProcess(registry: Registry): void {
  const registers = [registry];
  const total = (name: string, help: string, read: () => number): unknown =>
    new Counter({
      name,
      help,
      registers,
      collect() {
        this.reset();
        this.inc(read());
      },
    });
  const level = (name: string, help: string, read: () => number): unknown =>
    new Gauge({
      name,
      help,
      registers,
      collect() {
        this.set(read());
      },
    });

  total("process_cpu_seconds_total", "User and system CPU time.", () => {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1e6;
  });
  total(
    "nodejs_eventloop_active_seconds_total",
    "Time that the event loop was busy.",
    () => performance.eventLoopUtilization().active / 1000,
  );
  level("process_resident_memory_bytes", "Resident memory.", process.memoryUsage.rss);
  level("process_start_time_seconds", "When the process started.", () => performance.timeOrigin / 1000);
}
