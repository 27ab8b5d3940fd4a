// The bars that both kinds of Gantt chart have.
import { colour } from "./plot.js";

// Each span is [row, from, to].
export function bars(plan, spans, look) {
  return {
    type: "bar",
    orientation: "h",
    y: spans.map(([row]) => row),
    base: spans.map(([, from]) => plan.place(from)),
    x: spans.map(([, from, to]) => Math.max(to - from, 0)),
    width: 0.72,
    ...look,
  };
}

export function jobBars(plan, jobs, rowOf) {
  const about = (some) => ({ hovertext: some.map(plan.describe), customdata: some.map((job) => job.at) });
  const setupBars = (some, marker, name) =>
    bars(plan, some.map((job) => [rowOf(job), job.setup_start, job.setup_end]), { ...about(some), marker, name });
  const pattern = { shape: "/", size: 4, solidity: 0.3, fgcolor: colour("edge"), bgcolor: colour("line") };
  const crossed = { ...pattern, shape: "x", fgcolor: colour("ink"), bgcolor: colour("surface") };
  const waiting = jobs.filter((job) => job.idle_from != null);
  const cleaned = jobs.filter((job) => job.cleaning);
  return [
    bars(plan, waiting.map((job) => [rowOf(job), job.idle_from, job.start]), {
      ...about(waiting),
      name: "Waiting",
      width: 0.02,
      marker: { color: colour("edge"), line: { width: 1, color: colour("edge") } },
    }),
    setupBars(jobs.filter((job) => job.setup > 0 && !job.cleaning), { color: colour("line"), pattern }, "Setup"),
    setupBars(cleaned, { color: colour("surface"), pattern: crossed }, "Cleaning"),
    bars(plan, jobs.map((job) => [rowOf(job), job.start, job.end]), { ...about(jobs), marker: markerOf(jobs) }),
    // In a long plan, a cleaning's bar is too thin to tell from a setup.
    {
      ...about(cleaned),
      mode: "markers",
      x: cleaned.map((job) => plan.place(job.setup_start)),
      y: cleaned.map((job) => rowOf(job) - 0.4),
      marker: { symbol: "triangle-down", size: 8, color: colour("ink") },
    },
  ];
}

export function markerOf(jobs) {
  return { color: jobs.map((job) => job.colour ?? colour("accent")), line: { width: 0.6, color: colour("muted") } };
}

// They lie over the jobs, so that one that pauses shows as paler meanwhile.
export function closedBars(plan, spans, width) {
  const marker = { color: colour("line"), opacity: 0.85, line: { width: 0 } };
  return bars(plan, spans, { name: "Closed", width, marker, hoverinfo: "skip" });
}
