// What is on the screen: the three panes, the tabs, and the line for a refusal.

import { ask, Refusal } from "./api.js";
import { asked, draft, events, isSaved, isWaiting, refresh } from "./draft.js";
import { morph } from "./morph.js";
import { actions, find, findAll, loadFigures, working } from "./page.js";

const PAUSE = 90; // ms without an edit before the figures are asked for
const editor = find("#editor");
export const notice = find("#notice");

let tab = "form";
let typingIn = null;
let pause;
let views = 0;

export const pathOf = (element) => JSON.parse(element.dataset.path);
export const typeIn = (field) => (typingIn = field);

export function editOf(field, text = field.type === "checkbox" ? String(field.checked) : field.value) {
  if (field.id === "source") return { op: "text", text };
  const { language, translation } = field.dataset;
  return { op: "type", path: pathOf(field), text, language, is_translation: translation !== undefined };
}

export async function noticing(promise) {
  try {
    await promise;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    notice.textContent = error.message;
  }
}

const isBeingTyped = (field) => field === typingIn || (field.dataset.path && isWaiting(editOf(field)));

function markStale(isStale) {
  editor.classList.toggle("stale", isStale);
  find("#results").ariaBusy = String(isStale);
}

events.addEventListener("asking", () => {
  views += 1;
  clearTimeout(pause);
  markStale(true);
});

events.addEventListener("view", ({ detail: { panes, isCurrent } }) => {
  const before = find("#form > div")?.id;
  for (const [id, html] of Object.entries(panes)) morph(find(`#${id}`), html, isBeingTyped);
  if (before !== find("#form > div")?.id) find("main").scrollTop = 0;
  if (!isCurrent) return;
  markStale(false);
  if (notice.textContent === document.documentElement.dataset.unreachable) notice.textContent = "";
  pause = setTimeout(() => loadFigures(editor), PAUSE);
  tabs[tab]?.();
});

events.addEventListener("state", () => {
  const saved = find("#saved");
  const words = saved.dataset[isSaved() ? "yes" : "no"];
  if (saved.textContent !== words) saved.textContent = words;
  for (const stack of ["undo", "redo"]) find(`[data-action=${stack}]`).disabled = !draft[stack].length;
});

let isMakingReport = false;

async function showReport() {
  const [holder, frame, view] = [find("#report"), find("#report iframe"), views];
  holder.classList.add("outdated");
  if (isMakingReport) return;
  isMakingReport = true;
  const isShown = await working(holder, async () => {
    const { url, anchor } = await ask("report", asked());
    frame.hidden = false;
    if (frame.getAttribute("src") !== url) await new Promise((onload) => Object.assign(frame, { onload, src: url }));
    frame.contentWindow.scrollTo(0, frame.contentWindow.scrollY + topOf(frame.contentDocument, anchor));
  });
  isMakingReport = false;
  frame.hidden = !isShown;
  if (view !== views && tab === "report") return showReport();
  holder.classList.remove("outdated");
}

const topOf = (report, anchor) => (report.getElementById(anchor) ?? report.body).getBoundingClientRect().top - 40;

async function showFinish() {
  const view = views;
  const { html } = await ask("finish", asked());
  if (view === views) morph(find("#finish"), html, () => true);
}

const tabs = { report: showReport, finish: () => noticing(showFinish()) };

function showTab(name) {
  tab = name;
  for (const each of findAll("[data-tab-of]")) each.hidden = each.dataset.tabOf !== name;
  for (const each of findAll("[data-tab]")) each.ariaPressed = String(each.dataset.tab === name);
}

function focusField(key) {
  const fields = findAll("#form [data-main][name]");
  let field;
  for (let path = key; path && !field; path = path.replace(/(^|[.[])[^.[]*$/, "")) {
    field = fields.find((each) => each.name === path) ?? fields.find((each) => each.name.startsWith(path));
  }
  for (let group = field; (group = group?.parentElement.closest("details")); ) group.open = true;
  field?.focus();
  field?.scrollIntoView({ block: "center" });
}

/** With a `key`, the form is shown with that field focused. */
export async function openPart(part, key, ...edits) {
  draft.part = part;
  if (key || tab === "finish") showTab("form");
  await refresh(...edits);
  for (const dialog of findAll("dialog[open]")) dialog.close();
  if (key) focusField(key);
}

Object.assign(actions, {
  open: ({ dataset: { part, key } }) => noticing(openPart(part, key)),
  tab({ dataset }) {
    if (dataset.tab === "finish") find("#finish").replaceChildren();
    if (dataset.tab === "report") find("#report").classList.add("outdated");
    showTab(dataset.tab);
    noticing(refresh());
  },
});
