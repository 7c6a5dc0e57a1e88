// Opening and saving files, and the force table.
"use strict";

let tableRun = 0;
let tableCase = null;

function tell(lines, place = byId("message")) {
  const paragraphs = lines.map((line) => Object.assign(document.createElement("p"), { textContent: line }));
  place.replaceChildren(...paragraphs);
  if (lines.length) place.scrollIntoView({ block: "nearest" });
}

// The reply, or null after saying why there is none.
async function ask(address, options, say = tell) {
  say([]);
  try {
    const reply = await send(address, options);
    if (reply.ok) return reply;
    say((await reply.text()).split("\n"));
  } catch {
    say([text("offline")]);
  }
  return null;
}

async function upload(address, pickers, body, say = tell) {
  for (const [name, picker] of Object.entries(pickers)) {
    const [file] = picker.files;
    if (!file || file.size > Number(picker.dataset.limit)) {
      say([file ? `${file.name}: ${picker.dataset.tooLarge}` : text("noFile")]);
      return null;
    }
    try {
      body.append(name, new Blob([await file.arrayBuffer()]), file.name);
    } catch {
      picker.value = "";
      say([`${file.name}: ${text("changedFile")}`]);
      return null;
    }
  }
  return ask(address, { method: "POST", body }, say);
}

function save(blob, name) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

async function download(route, suffix) {
  const name = form.elements.title.value.trim() || `${form.elements.check.value}-${form.elements.annex.value}`;
  const reply = await ask(`${route}?${fields()}`);
  const words = name.match(/[\p{L}\p{N}]+/gu) ?? ["case"];
  if (reply) save(await reply.blob(), words.join("-").slice(0, 80) + suffix);
}

// A case or an annex: the server tells them apart.
async function openFile(picker) {
  const [file, body] = [picker.files[0], new FormData()];
  if (picker.id === "annex-file") body.append("as_annex", "1");
  const reply = await upload(`/open?${fields()}`, { file: picker }, body);
  const digest = reply?.headers.get("Annex-Digest");
  if (digest) await keepAnnex(digest, file.name, body.get("file"));
  picker.value = "";
  if (reply) location.assign(await reply.text());
}

function outdateTable() {
  if (tableCase === null) return;
  tableRun += 1;
  tableCase = null;
  byId("table-result").replaceChildren();
  tell([], byId("table-message"));
  byId("table-state").textContent = text("tableStale");
}

// A browser reports no change when the same file is chosen again, however its content has changed.
function forget(picker) {
  if (picker.value) outdateTable();
  picker.value = "";
}

function sendTable(route, say) {
  const [file, sections, body] = [byId("table-file"), byId("sections-file"), new FormData()];
  body.append("sheet", byId("sheet").value);
  body.append("decimal_mark", byId("decimal-mark").value);
  return upload(`${route}?${fields()}`, sections.value ? { file, sections } : { file }, body, say);
}

const tableName = () => byId("table-file").files[0]?.name.replace(/\.\w+$/, "");

// The report is of what the view shows: in that of the table, the form's forces are not used.
async function report(kind) {
  if (form.elements.view.value !== "table") return download(`/report.${kind}`, `.${kind}`);
  const [name, reply] = [tableName(), await sendTable(`/table.${kind}`, tell)];
  if (reply) save(await reply.blob(), `${name}-report.${kind}`);
}

async function runTable() {
  const run = (tableRun += 1);
  const say = (lines) => run === tableRun && tell(lines, byId("table-message"));
  tableCase = String(fieldsOfTheCase());
  byId("table-result").replaceChildren();
  byId("table-state").textContent = text("tableBusy");
  const name = `${tableName()}-results.xlsx`;
  const reply = await sendTable("/table", say);
  const answer = await reply?.json().catch(() => say([text("offline")]) && null);
  if (run !== tableRun) return;
  byId("table-state").textContent = "";
  if (!answer) return;
  byId("table-result").innerHTML = answer.html;
  byId("workbook").onclick = () =>
    save(new Blob([Uint8Array.from(atob(answer.workbook), (sign) => sign.charCodeAt(0))]), name);
}
