// The objective and the lower bound over the time of a solve.
import { axis, colour, number, plot, tooltip } from "./plot.js";

export function drawTrace(element, { points }) {
  const line = (key, name, shade, dash) => ({
    name,
    x: points.map((point) => point.seconds),
    y: points.map((point) => point[key]),
    hovertext: points.map((point) =>
      tooltip(`${name} ${number(point[key] ?? 0)}`, `after ${number(point.seconds)} s`),
    ),
    mode: "lines+markers",
    marker: { size: points.length > 40 ? 2 : 5 },
    line: { shape: "hv", width: 2, color: colour(shade), dash },
  });
  plot(
    element,
    [line("objective", "Objective", "accent"), line("lower_bound", "Lower bound", "bound", "dot")],
    { xaxis: axis("Seconds", { rangemode: "tozero" }), yaxis: axis(""), showlegend: true },
  );
}
