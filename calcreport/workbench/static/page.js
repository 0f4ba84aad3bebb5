// What every page does: actions, dialogs, work in progress, and figures.

import { Refusal } from "./api.js";

export const find = (selector, within = document) => within.querySelector(selector);
export const findAll = (selector, within = document) => [...within.querySelectorAll(selector)];

/** Each is called with the button whose `data-action` names it. */
export const actions = {};

document.addEventListener("click", (event) => {
  event.target.closest("[data-close]")?.closest("dialog").close();
  const button = event.target.closest("[data-action]");
  if (button) actions[button.dataset.action](button);
});

/** Shows the seconds passing in `holder`, and any refusal. Gives whether the work was done. */
export async function working(holder, work) {
  const [progress, refusal] = [find(".progress", holder), find(".refusal", holder)];
  const started = Date.now();
  const [bar, words] = [document.createElement("progress"), document.createElement("span")];
  bar.ariaLabel = document.documentElement.dataset.working;
  const timer = setInterval(() => {
    words.textContent = `${bar.ariaLabel}… ${Math.round((Date.now() - started) / 1000)} s`;
    if (!bar.isConnected) progress.replaceChildren(bar, words);
  }, 200);
  refusal.textContent = "";
  holder.ariaBusy = "true";
  try {
    await work();
    return true;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    refusal.textContent = error.message;
    return false;
  } finally {
    clearInterval(timer);
    progress.replaceChildren();
    holder.ariaBusy = null;
  }
}

/** `submit` is given the fields and the button pressed. The dialog closes after it, unless it `stays`. */
export function open(id, { slots = {}, fields = {}, submit, stays = false } = {}) {
  const dialog = find(`dialog#${id}`);
  const form = find("form", dialog);
  form.reset();
  find(".refusal", dialog).textContent = "";
  for (const slot of findAll("[data-slot]", dialog)) slot.textContent = slots[slot.dataset.slot] ?? "";
  for (const [name, value] of Object.entries(fields)) form.elements.namedItem(name).value = value;
  form.onsubmit = async (event) => {
    event.preventDefault();
    if (!submit || dialog.ariaBusy) return;
    const values = Object.fromEntries(new FormData(form));
    if ((await working(dialog, () => submit(values, event.submitter))) && !stays) dialog.close();
  };
  if (!dialog.open) dialog.showModal();
  find("input", form)?.select();
  return dialog;
}

/** The markup is the server's, which escapes all that a user wrote. */
export function fill(dialog, html) {
  find("[data-slot=html]", dialog).innerHTML = html;
  loadFigures(dialog);
}

const inSight = new IntersectionObserver(
  (entries) => {
    for (const { target } of entries.filter((each) => each.isIntersecting)) {
      target.onload = () => target.classList.add("loaded");
      target.src = target.dataset.src;
      inSight.unobserve(target);
    }
  },
  { scrollMargin: "300px" },
);

export function loadFigures(within) {
  for (const image of findAll("img[data-src]:not([src])", within)) inSight.observe(image);
}

export function pickFile(input, accept, use) {
  input.accept = accept;
  input.value = "";
  input.onchange = () => input.files[0] && use(input.files[0]);
  input.click();
}
