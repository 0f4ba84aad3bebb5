// What can be asked of a number: how it arises, what else it could be taken from, and what it would change.

import { ask } from "./api.js";
import { asked, refresh, settled } from "./draft.js";
import { actions, fill, find, findAll, open, working } from "./page.js";
import { noticing, pathOf } from "./panes.js";

let trail = [];
let linked;

async function show(dialog, route, more) {
  await working(dialog, async () => {
    await settled();
    fill(dialog, (await ask(route, asked(more))).html);
  });
}

async function explain() {
  const dialog = find("#explain").open ? find("#explain") : open("explain");
  await show(dialog, "explain", { fields: { id: trail.at(-1) } });
  const back = find("[data-action=back]", dialog);
  if (back) back.hidden = trail.length < 2;
  find("button:not([hidden])", dialog).focus();
}

find("#link [name=filter]").addEventListener("input", ({ target }) => {
  const words = target.value.toLowerCase().split(/\s+/);
  for (const each of findAll("#link .option")) {
    each.hidden = !words.every((word) => each.textContent.toLowerCase().includes(word));
  }
});

Object.assign(actions, {
  explain(button) {
    trail = [...(button.closest("#explain") ? trail : []), button.dataset.id];
    explain();
  },
  async simulate() {
    await settled();
    for (let question = asked(); ; question = { project: question.project }) {
      const { share } = await ask("simulate", question);
      if (share === null) return noticing(refresh());
      Object.assign(find("#simulated") ?? {}, { hidden: false, value: share });
      await new Promise((resume) => setTimeout(resume, 300));
    }
  },
  back() {
    trail.pop();
    explain();
  },
  link(button) {
    linked = pathOf(button);
    show(open("link", { slots: button.dataset }), "links", { path: linked });
  },
  take({ dataset: { id } }) {
    find("#link").close();
    noticing(refresh({ op: "type", path: linked, text: `=${id}` }));
  },
  sweep(button) {
    const field = find("input", button.closest(".row"));
    const [, number, unit] = (field.value || field.placeholder).match(/^(-?\d*\.?\d+)(\s*[^\d,.].*|)$/) ?? [];
    const times = (factor) => (number ? `${Number((number * factor).toPrecision(3))}${unit}` : "");
    const dialog = open("sweep", {
      slots: { subject: button.dataset.subject, unit: unit ? "" : field.dataset.unit },
      fields: { start: times(0.5), end: times(1.5) },
      stays: true,
      async submit(fields) {
        fill(dialog, "");
        await settled();
        fill(dialog, (await ask("swept", asked({ path: pathOf(button), fields }))).html);
      },
    });
  },
  enlarge(button) {
    if (!button.closest("dialog")) find("[data-slot=html]", open("enlarge")).append(find("img", button).cloneNode());
  },
});
