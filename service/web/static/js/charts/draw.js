// Draws each element marked data-chart, and again when its figures, its width or the theme change.
import { drawFrontier } from "./frontier.js";
import { drawGantt } from "./gantt.js";
import { drawTrace } from "./trace.js";
import { drawTrend } from "./trend.js";

const KINDS = { frontier: drawFrontier, gantt: drawGantt, trace: drawTrace, trend: drawTrend };
const darkTheme = matchMedia("(prefers-color-scheme: dark)");
const drawn = new Map();
let library;

// The library is large, so only a page with a chart fetches it, and the page does not wait for it.
function loadLibrary() {
  library ??= new Promise((onload, onerror) => {
    const src = document.body.dataset.chartLibrary;
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });
  return library;
}

async function drawAll() {
  const charts = () => document.querySelectorAll("[data-chart]:not([data-figures=null])");
  if (charts().length === 0) return;
  try {
    await loadLibrary();
  } catch {
    for (const chart of charts()) chart.firstChild.textContent = "The chart did not load. Reload the page.";
    return;
  }
  for (const chart of drawn.keys()) {
    if (chart.isConnected) continue;
    Plotly.purge(chart);
    drawn.delete(chart);
  }
  for (const chart of charts()) {
    const state = [chart.clientWidth, darkTheme.matches, chart.dataset.figures].join();
    if (drawn.get(chart) === state) continue;
    drawn.set(chart, state);
    chart.querySelector(":scope > p")?.remove();
    KINDS[chart.dataset.chart](chart, JSON.parse(chart.dataset.figures));
  }
}

document.addEventListener("regions-updated", drawAll);
darkTheme.addEventListener("change", drawAll);
new ResizeObserver(drawAll).observe(document.body);
