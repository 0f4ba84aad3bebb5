// Tables from a spreadsheet: pasted, or chosen as a file.

import { ask, upload } from "./api.js";
import { asked, refresh } from "./draft.js";
import { actions, find, findAll, open, pickFile } from "./page.js";
import { editOf, noticing, pathOf, typeIn } from "./panes.js";

const ACCEPTED = { file: ".csv,.tsv,.txt,.xlsx", image: ".png,.jpg,.jpeg", included: ".toml" };
const fieldBy = (button) => find("[data-kind]", button.closest(".row"));

/** The new file replaces the whole value, as a sheet's name would not fit it. */
async function bringIn(field, content, name) {
  const { name: text } = await upload("upload", content, { project: asked().project, name });
  typeIn(null);
  await refresh({ op: "type", path: valuePathOf(field), text });
}

const valuePathOf = (field) => JSON.parse(field.closest(".row").dataset.valuePath);

/** A long table is often printed in blocks side by side, each under the same headings. They are put end to end. */
function unfolded(text) {
  const [headings, ...rows] = text.split(/\r?\n/).map((line) => line.split("\t"));
  const width = headings.indexOf(headings[0], 1);
  const repeats = headings.length % width === 0 && headings.every((each, index) => each === headings[index % width]);
  if (width < 2 || !repeats || text.includes('"') || rows.some((row) => row.length > headings.length)) return text;
  const starts = [...headings.keys()].filter((index) => index % width === 0);
  const stacked = starts.flatMap((start) => rows.map((row) => row.slice(start, start + width)));
  const filled = stacked.filter((row) => row.join("").trim());
  return [headings.slice(0, width), ...filled].map((row) => `${row.join("\t")}\n`).join("");
}

function pasted(field, cells) {
  const stem = pathOf(field).findLast((part) => /^[a-z_]+$/.test(part) && part !== "file");
  return bringIn(field, unfolded(cells), `${stem}.tsv`);
}

Object.assign(actions, {
  upload(button) {
    const field = fieldBy(button);
    pickFile(find("#upload"), ACCEPTED[field.dataset.kind], (file) => noticing(bringIn(field, file, file.name)));
  },
  async paste(button) {
    const field = fieldBy(button);
    const { cells } = await ask("table", asked({ path: valuePathOf(field) })).catch(() => ({ cells: "" }));
    const submit = (values) => pasted(field, values.cells);
    const dialog = open("paste", { slots: field.dataset, fields: { cells }, submit });
    find("textarea", dialog).select();
  },
});

/** Each column goes to a field, from this one on. Headings are left out. */
function spread(field, text) {
  const fields = findAll("[data-several]", field.closest("details, #form"));
  const targets = fields.slice(fields.indexOf(field));
  const cells = text.trim().split(/\r?\n/).map((line) => line.split("\t"));
  const turned = cells[0].map((_, index) => cells.map((row) => row[index] ?? ""));
  const isAcross = cells.length === 1 || turned.length > targets.length;
  const isHeading = (cell) => field.matches(".quantity") && !/^\s*[-+−▲]?[.\d０-９]/.test(cell);
  const lists = (isAcross ? cells : turned).map((list) => list.slice(+isHeading(list[0])));
  if (lists.length > targets.length) lists.splice(0, lists.length, [text.replace(/\s+/g, " ")]); // refused at the field
  typeIn(null);
  return refresh(...lists.map((list, index) => editOf(targets[index], list.join("; "))));
}

find("#form").addEventListener("paste", (event) => {
  const [field, text] = [event.target, event.clipboardData.getData("text/plain")];
  if (!/[\t\n]/.test(text.trim()) || !field.matches("[data-kind=file], [data-several]")) return;
  event.preventDefault();
  noticing(field.dataset.kind ? pasted(field, text) : spread(field, text));
});

// After the text of a cell, Tab begins the next. Elsewhere it moves the focus as usual.
find("#paste textarea").addEventListener("keydown", (event) => {
  const { selectionStart, selectionEnd, value } = event.target;
  const isAfterText = selectionStart === selectionEnd && /[^\t\n]$/.test(value.slice(0, selectionStart));
  if (event.key !== "Tab" || event.shiftKey || !isAfterText) return;
  event.preventDefault();
  event.target.setRangeText("\t", selectionStart, selectionEnd, "end");
});
