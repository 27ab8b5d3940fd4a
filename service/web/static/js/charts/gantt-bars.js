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
  const hovertext = jobs.map(plan.describe);
  const pattern = { shape: "/", size: 4, solidity: 0.3, fgcolor: colour("edge"), bgcolor: colour("line") };
  const changing = jobs.filter((job) => job.setup > 0);
  return [
    bars(plan, changing.map((job) => [rowOf(job), job.setup_start, job.setup_end]), {
      hovertext: changing.map(plan.describe),
      marker: { color: colour("line"), pattern },
    }),
    bars(plan, jobs.map((job) => [rowOf(job), job.start, job.end]), {
      hovertext,
      marker: markerOf(jobs),
    }),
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
