// A row for each job: its setup, its processing and its due date.
import { closedBars, jobBars } from "./gantt-bars.js";
import { followPointer, orderShapes } from "./gantt-orders.js";
import { spanOf } from "./plan.js";
import { axis, colour, plain, plot, shortened } from "./plot.js";

const ROW_PIXELS = 17;

const rowOf = (job) => job.position;

export async function drawRows(element, plan, jobs, found = null) {
  const [from, to] = spanOf(jobs, 0.25);
  const isNarrow = element.clientWidth < 600;
  const margin = (isNarrow ? 0.05 : 0.02) * (to - from);
  const rows = jobs.map((job) => job.position);
  const dated = jobs.filter((job) => job.due !== null);
  const duePlace = (job) =>
    plan.place(job.due > to ? to + margin / 2 : job.due < from ? from - margin / 2 : job.due);
  const dueSymbol = (job) =>
    job.due > to ? "triangle-right" : job.due < from ? "triangle-left" : "diamond";

  const delay = (job) => ({
    type: "line",
    layer: "between",
    x0: duePlace(job),
    x1: plan.place(job.end),
    y0: job.position,
    y1: job.position,
    line: { width: 1, color: colour("bad") },
    opacity: 0.4,
  });
  const shapes = [...orderShapes(plan, found, rowOf), ...dated.filter((job) => job.lateness > 0).map(delay)];
  if (jobs.includes(found)) shapes.push(band(found.position - 0.5, found.position + 0.5));

  const traces = [
    ...jobBars(plan, jobs, rowOf),
    closedBars(plan, plan.lines[0].closed.map((period) => [rows[0], ...period]), 2 * rows.length + 2),
    {
      mode: "markers",
      x: dated.map(duePlace),
      y: dated.map((job) => job.position),
      hovertext: dated.map(plan.describe),
      marker: {
        size: 8,
        symbol: dated.map(dueSymbol),
        color: dated.map((job) => colour(job.lateness > 0 ? "bad" : "ink")),
        line: { width: 0.5, color: colour("surface") },
      },
    },
  ];
  await plot(element, traces, {
    height: 60 + Math.max(ROW_PIXELS * jobs.length, Math.min(36 * jobs.length, 260)),
    barmode: "overlay",
    showlegend: false,
    shapes,
    uirevision: rows[0],
    xaxis: plan.timeAxis(from - margin, to + margin, { side: "top", nticks: isNarrow ? 4 : 12 }),
    yaxis: axis("", {
      range: [rows.at(-1) + 0.6, rows[0] - 0.6],
      tickvals: rows,
      ticktext: jobs.map((job) => plain(shortened(job.name, isNarrow ? 12 : 28))),
      tickfont: { size: 11, color: colour("ink") },
      gridcolor: colour("sunken"),
      fixedrange: true,
    }),
  });
  followPointer(element, plan, rowOf, found);
}

export function band(y0, y1) {
  const look = { fillcolor: colour("accent"), opacity: 0.2, line: { width: 3, color: colour("accent") } };
  return { type: "rect", layer: "below", xref: "paper", x0: 0, x1: 1, y0, y1, ...look };
}
