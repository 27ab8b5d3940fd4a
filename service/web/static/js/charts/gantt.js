// Several lines get a row each. A single line too long for one chart is shown a window at a time,
// under an overview of all of it.
import { drawLines } from "./gantt-lines.js";
import { drawOverview, markWindow } from "./gantt-overview.js";
import { drawRows } from "./gantt-rows.js";
import { readPlan } from "./plan.js";
import { number } from "./plot.js";

export function drawGantt(element, figures) {
  const plan = readPlan(figures);
  const controls = document.getElementById("gantt-window");
  if (!controls) return drawRows(element, plan, plan.jobs);
  if (plan.lines.length > 1) return drawPlant(element, plan, controls);

  const overview = document.getElementById("gantt-overview");
  const [slider, search] = controls.querySelectorAll("input");
  const size = plan.jobs.length + 1 - Number(slider.max);
  let found = find(plan.jobs, search.value);
  let frame;

  const show = () => {
    const jobs = plan.jobs.slice(slider.value - 1, slider.value - 1 + size);
    const [first, last] = [jobs[0], jobs.at(-1)].map((job) => number(job.position));
    const text = `Jobs ${first} to ${last} of ${number(plan.jobs.length)}`;
    controls.querySelector("output").value = slider.ariaValueText = text;
    drawRows(element, plan, jobs, found);
    markWindow(overview, jobs);
  };
  const centreOn = (job) => {
    found = job;
    slider.value = job.position - Math.floor(size / 2);
    show();
  };

  slider.oninput = () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(show);
  };
  search.oninput = () => {
    const job = find(plan.jobs, search.value);
    search.ariaInvalid = search.value && !job ? "true" : null;
    if (job) centreOn(job);
  };
  drawOverview(overview, plan, (position) => centreOn(plan.jobs[position - 1])).then(show);
}

function drawPlant(element, plan, controls) {
  const search = controls.querySelector("input");
  search.oninput = () => {
    const job = find(plan.jobs, search.value);
    search.ariaInvalid = search.value && !job ? "true" : null;
    controls.querySelector("output").value = job ? placeOf(job, plan.stepsWith(job).length) : "";
    drawLines(element, plan, job);
  };
  search.oninput();
}

function placeOf(job, steps) {
  const order = steps ? `, one of ${number(steps)} steps` : "";
  const wait = job.waited_for ? `. It waited for ${job.waited_for}.` : "";
  return `${job.name}: position ${number(job.position)} on ${job.line}${order}${wait}`;
}

function find(jobs, text) {
  const wanted = text.trim().toLowerCase();
  if (!wanted) return null;
  const named = (fits) => jobs.find((job) => fits(job.name.toLowerCase()));
  return named((name) => name === wanted) ?? named((name) => name.includes(wanted));
}
