// Brings a pane up to date in place, so that the focus, the scrolling and a word being composed are not disturbed.

/** `isBeingTyped` says of a field that what it holds is newer than the markup. */
export function morph(pane, html, isBeingTyped) {
  const fresh = document.createElement("template");
  fresh.innerHTML = html;
  morphChildren(pane, fresh.content, isBeingTyped);
}

const kindOf = (node) => `${node.nodeName}#${node.id ?? ""}`;

function morphChildren(old, fresh, isBeingTyped) {
  const unused = Map.groupBy([...old.childNodes], kindOf);
  const wanted = [...fresh.childNodes].map((node) => {
    const match = unused.get(kindOf(node))?.shift();
    if (match) morphNode(match, node, isBeingTyped);
    return match ?? node;
  });
  for (const node of [...unused.values()].flat()) node.remove();
  let next = null;
  for (const node of wanted.reverse()) {
    // Moving an element takes the focus from it, so its neighbours move instead.
    const holdsFocus = node.parentNode === old && node.contains(document.activeElement);
    if (holdsFocus) while (node.nextSibling !== next) node.before(node.nextSibling);
    else if (node.parentNode !== old || node.nextSibling !== next) old.insertBefore(node, next);
    next = node;
  }
}

function morphNode(old, fresh, isBeingTyped) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.data !== fresh.data) old.data = fresh.data;
    return;
  }
  if (old.hasAttribute("data-keep")) return;
  const { value, checked } = fresh;
  for (const name of new Set([...old.getAttributeNames(), ...fresh.getAttributeNames()])) {
    if (name === "open" || name === "aria-busy") continue;
    if (!fresh.hasAttribute(name)) old.removeAttribute(name);
    else if (old.getAttribute(name) !== fresh.getAttribute(name)) old.setAttribute(name, fresh.getAttribute(name));
  }
  if (!old.matches("textarea, .progress")) morphChildren(old, fresh, isBeingTyped);
  if (old.matches("input, textarea, select") && !isBeingTyped(old)) {
    if (old.value !== value) old.value = value;
    if (old.type === "checkbox") old.checked = checked;
  }
}
