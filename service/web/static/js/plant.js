import { sendInBackground } from "./background-form.js";

sendInBackground(document.getElementById("plant"), "#plant");
