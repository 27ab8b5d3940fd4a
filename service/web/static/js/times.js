// The server writes times in UTC; show them on the reader's own clock.

function localise() {
  for (const time of document.querySelectorAll("time[datetime]")) {
    const withSeconds = "seconds" in time.dataset;
    time.textContent = wallClock(time.dateTime).slice(0, withSeconds ? 19 : 16);
  }
}

export function wallClock(timestamp) {
  const moment = new Date(timestamp);
  const shifted = new Date(moment - 60_000 * moment.getTimezoneOffset());
  return shifted.toISOString().slice(0, 19).replace("T", " ");
}

localise();
document.addEventListener("regions-updated", localise);
