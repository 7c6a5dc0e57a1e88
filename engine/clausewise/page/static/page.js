// The form is the whole state. Each edit sends it to the server, which answers with the page as it should now be.
"use strict";

const [LEAST_PAUSE_MS, LONGEST_PAUSE_MS] = [120, 600];
const form = document.getElementById("case");
const byId = (id) => document.getElementById(id);
const text = (name) => document.body.dataset[name];

let edition = 0; // counts the edits; a reply to an earlier one is dropped
let timer;
let typingPause = LEAST_PAUSE_MS; // longer where replies are slow, so that each key does not start a calculation
let ownQuery = location.search;
let scrolledTo = 0;

function fields() {
  const found = new URLSearchParams();
  for (const [name, value] of new FormData(form)) {
    if (value.trim() || form.elements[name]?.dataset?.keep !== undefined || name === "with") found.append(name, value);
  }
  return found;
}

// Those that the results of a table depend on.
function fieldsOfTheCase() {
  const found = fields();
  for (const name of ["view", "with", "x", "y", "from", "to", "title", "project", "author", "source", "note", "carried"]) found.delete(name);
  return new URLSearchParams([...found].filter(([, value]) => value.trim()).sort());
}

// ---- Following the edits

function edited(pause = typingPause) {
  edition += 1;
  setAddress();
  keepWork();
  document.body.classList.add("stale");
  byId("outcome").setAttribute("aria-busy", "true");
  if (tableCase !== String(fieldsOfTheCase())) outdateTable();
  clearTimeout(timer);
  return new Promise((done) => (timer = setTimeout(() => update().then(done), pause)));
}

function setAddress() {
  try {
    history.replaceState(null, "", `/?${fields()}`);
  } catch {
    // Some browsers limit how often the address may change; the next call sets it.
  }
  ownQuery = location.search;
}

async function update() {
  const [asked, start] = [edition, performance.now()];
  setAddress();
  const reply = await send(`/?${fields()}`).catch(() => null);
  const html = await reply?.text().catch(() => undefined);
  if (asked !== edition) return;
  typingPause = Math.min(Math.max((performance.now() - start) / 2, LEAST_PAUSE_MS), LONGEST_PAUSE_MS);
  byId("offline").hidden = html !== undefined;
  if (html === undefined) return;
  const isPage = reply.ok || reply.status === ANNEX_LOST;
  tell(isPage ? [] : [html]);
  if (!isPage) return;
  const page = new DOMParser().parseFromString(html, "text/html");
  // An annex's file may have been edited since the table was calculated.
  if (page.getElementById("view-table").dataset.rules !== byId("view-table").dataset.rules) outdateTable();
  const pane = byId("output");
  // While a half-typed value is refused the trace is gone; the reader comes back to the same line.
  if (!byId("faults")) scrolledTo = pane.scrollTop;
  const hadFaults = Boolean(byId("faults"));
  morph(form, page.getElementById("case"));
  if (hadFaults && !byId("faults")) pane.scrollTop = scrolledTo;
  document.title = page.title;
  document.body.classList.remove("stale");
}

// What the user has typed is neither an example nor carried over any more.
function adopt(control) {
  for (const marks of [form.elements.example, form.elements.carried]) strike(marks, [control.name.replace("inputs.", "")]);
  if (control.name !== "annex") delete form.dataset.example;
}

async function addField(name) {
  const field = Object.assign(document.createElement("input"), { type: "hidden", name: `${form.elements.at.value}inputs.${name}` });
  field.dataset.keep = "";
  if (!form.elements[field.name]) form.append(field);
  await edited(0);
  form.elements[field.name]?.focus();
}

// ---- Events

function go(changes) {
  const next = fields();
  for (const [name, value] of Object.entries(changes)) next.set(name, value);
  location.assign(`/?${next}`);
}

function startEmpty() {
  const staying = ["check", "annex", "opened", "lang", "project", "author"];
  location.assign(`/?${new URLSearchParams([...fields()].filter(([name]) => staying.includes(name)))}`);
}

// Takes words out of a field that lists them.
function strike(field, words) {
  field.value = field.value.split(" ").filter((word) => !words.includes(word)).join(" ");
}

// An overview has no steps to link to. They stand with the part or the load.
function followCard(link) {
  const levels = JSON.parse(byId("cards").dataset.levels)[[...byId("cards").children].indexOf(link.closest(".cw-card"))];
  go({ at: levels[link.closest("tr")?.querySelector(".cw-remark").textContent ?? ""] });
}

function findCheck(wanted) {
  const words = wanted.toLowerCase().split(" ");
  for (const button of document.querySelectorAll("#checks section button")) {
    button.hidden = !words.every((word) => `${button.value} ${button.textContent}`.toLowerCase().includes(word));
  }
}

const actions = {
  check: (button) => go({ switch: button.value, kept: keptChecks()[button.value] ?? "" }),
  lang: (button) => go({ lang: button.value }),
  level: (button) => go({ at: button.value }),
  edit: (button) => go({ edit: button.value }),
  view: (button) => go({ view: button.value }),
  empty: startEmpty,
  forget() {
    remember("checks", {});
    startEmpty();
  },
  adopt() {
    form.elements.example.value = "";
    delete form.dataset.example;
    edited(0);
  },
  accept() {
    form.elements.carried.value = "";
    edited(0);
  },
  openAnnex: () => byId("annex-file").click(),
  closeAnnex(button) {
    strike(form.elements.opened, button.value.split(" "));
    go({});
  },
  open: () => byId("case-file").click(),
  save: () => download("/case.yaml", ".yaml"),
  report: (button) => report(button.value),
  table: runTable,
  noSections: () => forget(byId("sections-file")),
  retry: () => edited(0),
  add: (button) => (button.value || byId("addable").value) && addField(button.value || byId("addable").value),
  show(button) {
    const field = form.elements[button.value];
    field.closest("details")?.setAttribute("open", "");
    field.focus();
  },
  remove(button) {
    button.closest(".field").remove();
    byId("addable").focus();
    edited(0);
  },
};

document.addEventListener("click", (event) => {
  const { target } = event;
  if (target.closest("#cards a")) {
    event.preventDefault();
    followCard(target.closest("a"));
  }
  const button = target.closest("[data-action]");
  for (const menu of document.querySelectorAll(".drop[open]")) menu.open = menu.contains(target);
  if (button) actions[button.dataset.action](button);
  if (target.matches("#view-table [type=file]")) forget(target);
});

document.addEventListener("keydown", ({ key, target }) => {
  const menu = document.querySelector(".drop[open]");
  if (key === "Escape" && menu) {
    menu.open = false;
    menu.firstElementChild.focus();
  }
  if (key === "Enter" && target.id === "finder") menu.querySelector("section button:not([hidden])")?.click();
});

byId("checks").addEventListener("toggle", ({ target }) => target.open && byId("finder").focus());

form.addEventListener("input", ({ target }) => {
  if (target.closest("#view-table")) outdateTable();
  if (target.id === "finder") findCheck(target.value);
  if (!target.name) return;
  if (target.closest("#inputs")) adopt(target);
  if (target.name === "x") form.elements.from.value = form.elements.to.value = "";
  edited(target.matches("[type=text], textarea") ? typingPause : 0);
});

form.addEventListener("change", ({ target }) => {
  if (target.matches("#case-file, #annex-file") && target.files.length) openFile(target);
  if (target.matches("#view-table [type=file], #profile") && byId("table-file").value) runTable();
});

form.addEventListener("submit", (event) => event.preventDefault());

// Going back past a link into the trace may reach the address of earlier inputs.
addEventListener("popstate", () => location.search !== ownQuery && location.reload());

// On a slow machine the user may have typed before this script ran.
function isChanged(control) {
  if (control.options) {
    return control.selectedIndex !== Math.max(0, [...control.options].findIndex((option) => option.defaultSelected));
  }
  return control.value !== control.defaultValue || control.checked !== control.defaultChecked;
}
const changed = [...form.elements].filter((control) => control.name && isChanged(control));
changed.forEach(adopt);
if (new URLSearchParams(location.search).has("resume") && recall("last") && !changed.length) {
  location.replace(recall("last"));
} else if (changed.length || form.dataset.lost !== undefined) {
  edited(0);
} else {
  keepWork();
}

// A page that the browser kept may be older than the rule files.
addEventListener("pageshow", ({ persisted }) => persisted && edited(0));
