// What the two benchmarks share.
import { spawn } from "node:child_process";

/** Starts a program, and waits until it has printed the port on which it listens. */
export function started(program, flags, portPattern) {
  const child = spawn(program, flags, { stdio: ["ignore", "pipe", "ignore"] });
  process.on("exit", () => child.kill());
  return new Promise((resolve) => {
    child.stdout.on("data", (text) => {
      const [, port] = portPattern.exec(text) ?? [];
      if (port) resolve(Number(port));
    });
  });
}

export const startedServer = (program) => started(program, ["serve", "--port", "0"], /127\.0\.0\.1:(\d+)/);

export const percentile = (times, percent) =>
  [...times].sort((a, b) => a - b)[Math.ceil((times.length * percent) / 100) - 1];
