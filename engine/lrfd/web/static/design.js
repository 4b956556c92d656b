// The Design page. The case's text is the only state: the server edits it, and answers with the form and the results.

import { beginMapping, finishMapping } from "./dropping.js";
import { morph } from "./morph.js";
import { $, alertWith, ask, download, encoded, offer, post, working } from "./server.js";
import { behaveLikeSheets, showBlock } from "./sheet.js";
import { differs, hold, keep, remember, replaceText, store, theCase } from "./store.js";
import { catchUp, showStructures } from "./structures.js";
import * as studies from "./studies.js";
import { meaning } from "./typed.js";

const PAUSE_MS = 150;

let shown = null; // the server's last answer
let version = 0; // of the case; an answer to an older one is not shown
let queue = Promise.resolve();
let lastTouched = null; // a run of keystrokes in one box is one step for Undo
let switchedFrom = "";
let explained = null; // which number the explanation is of
const revealed = new Set(); // fields, columns and tables that stay in sight though the case leaves them out

// Changes are made in order.
const enqueue = (work) => (queue = working(queue.then(work)));

function showFile() {
  $("file-name").title = $("file-name").textContent = store.file.name + (store.text === store.file.saved ? "" : " (not saved)");
  $("save").disabled = false;
  $("undo").disabled = !store.history.some(differs);
  if (!keep()) alertWith("This browser is not keeping the case, so save it before you reload.");
}

const boxInUse = () => (document.activeElement.matches(".box input") ? document.activeElement : null);

function showForm() {
  morph($("form"), shown.form, boxInUse());
  showBlock();
  find();
}

async function update() {
  if (shown?.version === version) return;
  const [asked, base, edits] = [version, store.base, [...store.edits]];
  let answer;
  try {
    answer = await ask("/case/update", theCase({ text: base, edits, shown: [...revealed] }));
  } catch (failure) {
    if (failure.refused && edits.length) {
      replaceText(store.text);
      changed();
    }
    throw failure;
  }
  if (store.base !== base || (edits.length && !store.edits.length)) return;
  store.base = answer.settled;
  store.edits.splice(0, Math.max(edits.length - 1, 0));
  store.text = answer.text;
  if (asked !== version) return;
  shown = { ...answer, version };
  store.structure = answer.structure;
  for (const id of answer.askedFor) revealed.add(id);
  if (switchedFrom && switchedFrom !== answer.profile) store.comparedWith = switchedFrom;
  switchedFrom = "";
  showForm();
  morph($("results"), answer.results, boxInUse());
  if (document.activeElement !== $("text")) $("text").value = answer.text;
  for (const button of document.querySelectorAll("[data-report]")) button.disabled = !answer.runs;
  showFile();
  showStructures(shown);
  if (!$("size").hidden) studies.offerInputs();
  working(followUp(() => asked === version));
}

// What is shown beside the results comes after them, and gives way to a newer edit.
async function followUp(isCurrent) {
  await showExplanation(isCurrent);
  if (isCurrent()) await showMoved(isCurrent);
  await catchUp(shown, isCurrent);
}

function changed(pause = 0) {
  const mine = ++version;
  studies.forgetStudy();
  keep();
  if (!pause) return enqueue(update);
  return working(new Promise((resolve) => setTimeout(resolve, pause)).then(() => mine === version && enqueue(update)));
}

// Whatever acts on the whole case waits for the last keystroke to reach it.
const afterUpdate = (work) => enqueue(() => update().then(work));

// Slow work starts in its turn too, but later edits do not wait for it.
const alongside = (work) => afterUpdate(() => void working(work()));

function touch(what) {
  if (what === null || what !== lastTouched) remember();
  lastTouched = what;
  alertWith("");
}

function setField(control, value, pause) {
  touch(control.id);
  revealed.add(control.closest("td") ? control.closest("table").rows[0].cells[control.closest("td").cellIndex].id.replace(/:column$/, "") : control.id);
  const last = store.edits.at(-1);
  if (last?.id === control.id) store.edits[store.edits.length - 1] = { ...last, value };
  else store.edits.push({ id: control.id, path: JSON.parse(control.dataset.path), value });
  changed(pause);
}

// Rows are addressed by position, so the form takes nothing more until it shows the new ones.
async function restructure(edits) {
  touch(null);
  store.edits.push(...edits);
  const [focused, group] = [document.activeElement, document.activeElement.closest(".sheet")];
  $("form").inert = true;
  await changed();
  $("form").inert = false;
  if (document.activeElement === document.body) (focused.isConnected ? focused : group?.querySelector(".add"))?.focus();
}

async function writeBlock(group, cells, rows) {
  const focused = document.activeElement;
  focused.blur(); // or its old text would be kept, as if it were being typed
  await restructure([{ path: JSON.parse(group.querySelector(".add").dataset.add), cells, rows }]);
  focused.focus();
  focused.select?.();
  showBlock();
}

async function addRow(button) {
  const [path, group] = [JSON.parse(button.dataset.add), button.closest(".group")];
  await restructure([{ path, row: {} }]);
  const position = Number.isInteger(path.at(-1)) ? path.at(-1) : -1;
  [...group.querySelectorAll("tbody tr")].at(position)?.querySelector("td:not(.extra) [data-path]")?.focus();
}

async function addOverride() {
  const [rule, state] = [$("override-rule").value, $("override-state").value];
  if (!rule) return $("override-rule").focus();
  await restructure([{ path: JSON.parse($("add-override").dataset.list), row: state ? { rule, when: `limit_state == "${state}"` } : { rule } }]);
  $("override-rule").value = "";
  $("group:overrides").querySelector("[aria-invalid]")?.focus();
}

// For a change that the server made to the whole text, or a move to another structure.
function show(text, file, structure) {
  replaceText(text, file);
  store.structure = structure;
  explained = null;
  revealed.clear();
  studies.forgetStudy();
  for (const part of ["form", "vary"]) $(part).replaceChildren();
  showPage("bench");
  version++;
  return update();
}

function load(text, file) {
  touch(null);
  store.comparedWith = "";
  return show(text, file, 0);
}

function take({ text, structure = store.structure, tables = {} }) {
  const file = store.file ?? { name: "project.yaml", style: {}, saved: "" };
  touch(null);
  const fresh = Object.keys(tables).length ? { saved: "", tables: { ...file.tables, ...hold(tables) } } : {};
  return show(text, { ...file, ...fresh }, structure).then(() => $("structures").querySelector("[aria-current]")?.focus());
}

const changeProject = (action, more) => afterUpdate(async () => take(await ask("/project/change", theCase({ action, ...more }))));

function undo() {
  const earlier = store.history.findLastIndex(differs);
  if (earlier < 0) return;
  const [{ text, file, structure = 0 }] = store.history.splice(earlier);
  replaceText(text, file.name === store.file.name ? { ...store.file, tables: file.tables } : file);
  store.structure = structure;
  lastTouched = null;
  studies.forgetStudy();
  version++;
  return update();
}

function showPage(page) {
  for (const each of ["choices", "import", "bench"]) $(each).hidden = each !== page;
  $("bridge").hidden = page !== "bench";
}

async function offerChoices(profile, adding = false) {
  morph($("choices"), (await ask("/case/choices", { profile, adding })).html);
  $("back").hidden = !store.file;
  showPage("choices");
  if (adding) $("choices").querySelector("button").focus();
}

async function start(calculation) {
  const { text, name } = await ask("/case/start", { calculation, profile: $("first-profile").value });
  await load(text, { name, style: {}, saved: "" });
  $("show-form").focus();
}

async function open(files) {
  const isCase = files.length === 1 && /\.txt$/i.test(files[0].name) && /^calculation:/m.test(await files[0].text());
  const dropped = await encoded(isCase ? [new File(files, `${files[0].name.slice(0, -4)}.yaml`)] : files);
  const answer = await ask("/project/open", theCase({ dropped }));
  if (answer.opened) {
    const { text, name, style, asSaved } = answer.opened;
    await load(text, { name, style, saved: asSaved ? text : "", tables: hold(answer.tables) });
    if (answer.warning) alertWith(answer.warning);
    return;
  }
  if (answer.tables) return take(answer);
  await beginMapping(dropped, $("first-profile")?.value ?? "");
  showPage("import");
  $("import").querySelector("select").focus();
}

const leaveMapping = () => (store.file ? showPage("bench") : offerChoices($("first-profile")?.value ?? ""));

// A package is named for its project, and a case's report for its file.
const stem = () => (shown.project || store.file.name.replace(/\.[^.]*$/, "")).replace(/[\\/:*?"<>|]+/g, "-");

async function save() {
  const name = shown.project && !store.file.saved ? `${stem()}.yaml` : store.file.name;
  const content = await (await post("/case/save", theCase({ name, style: store.file.style }))).blob();
  offer(content, content.type === "application/zip" ? name.replace(/(\.[^.]*)?$/, ".zip") : name);
  store.file = { ...store.file, name, saved: store.text };
  showFile();
}

const report = (format) => download("/case/report", theCase({ format, detail: $("detail").value }), `${stem()}.${format}`);

async function showMoved(isCurrent = () => true) {
  const wanted = store.comparedWith && store.comparedWith !== shown.profile && shown.runs;
  const html = wanted ? (await ask("/case/moved", theCase({ before: store.comparedWith }))).html : "";
  if (isCurrent()) morph($("moved"), store.comparedWith ? html : "");
}

async function showExplanation(isCurrent = () => true) {
  const wanted = explained;
  const html = explained && shown.runs ? (await ask("/case/explain", theCase(explained))).html : "";
  if (!isCurrent() || wanted !== explained) return;
  $("explanation").hidden = !html;
  $("explanation").lastElementChild.innerHTML = html;
  if (!html) explained = null;
}

async function explain(what) {
  if (!what && explained) [...document.querySelectorAll("[data-explain]")].find((each) => each.dataset.explain === explained.button)?.focus();
  explained = what;
  await showExplanation();
  $("explanation").scrollTop = 0;
  if (what) $("explanation").focus();
}

function showTab(tab) {
  for (const button of document.querySelectorAll("[data-tab]")) {
    button.ariaPressed = button.dataset.tab === tab;
    $(button.dataset.tab).hidden = button.dataset.tab !== tab;
  }
  if (tab === "size") afterUpdate(studies.offerInputs);
}

// Shows only the inputs whose label, help or heading has every word.
function find() {
  const words = ($("find")?.value ?? "").toLowerCase().split(/\s+/).filter(Boolean);
  $("form").toggleAttribute("data-finding", words.length > 0);
  for (const line of words.length ? $("form").querySelectorAll(".field, .sheet thead") : []) {
    const text = `${line.closest(".group").querySelector("h2")?.textContent ?? ""} ${line.textContent}`.toLowerCase();
    line.classList.toggle("found", words.every((word) => text.includes(word)));
  }
}

async function reveal(ids) {
  for (const id of ids) revealed.add(id);
  if ($("find")) $("find").value = "";
  version++;
  await update();
  goToField($(`group:list:${ids[0]}:add`) ? `group:list:${ids[0]}:add` : ids[0]);
}

function goToLine(line) {
  showTab("text");
  const lines = $("text").value.split("\n");
  const from = lines.slice(0, Math.max(line - 1, 0)).reduce((sum, each) => sum + each.length + 1, 0);
  $("text").setSelectionRange(from, from + (lines[line - 1] ?? "").length);
  $("text").focus();
}

function goToField(id) {
  showTab("form");
  $(id).focus();
  $(id).scrollIntoView({ block: "center" });
}

const byId = {
  new: () => enqueue(() => offerChoices(shown?.profile ?? "")),
  back: () => showPage("bench"),
  open: () => $("file").click(),
  save: () => afterUpdate(save),
  undo: () => afterUpdate(undo),
  "add-override": addOverride,
  "add-structure": () => afterUpdate(() => offerChoices(shown.profile, true)),
  duplicate: () => changeProject("duplicate"),
  "remove-structure": () => changeProject("remove"),
  "import-table": () => $("file").click(),
  "import-cancel": () => enqueue(leaveMapping),
  "to-results": () => $("outputs").focus(),
  "run-size": () => alongside(studies.size),
  "stop-study": studies.forgetStudy,
  "apply-size": () => restructure(studies.sizedEdits()).then(() => goToField("show-form")),
  "choose-inventory": () => $("inventory-file").click(),
  "blank-inventory": () => afterUpdate(studies.downloadBlankInventory),
  "download-results": studies.downloadResults,
  "download-moved": () => alongside(() => download("/case/moved", theCase({ before: store.comparedWith, format: "pdf" }), `${stem()}, since ${store.comparedWith}.pdf`)),
  "close-explanation": () => explain(null),
  "close-moved": () => {
    store.comparedWith = "";
    keep();
    showMoved();
  },
};

const byData = {
  start: (calculation) => enqueue(() => start(calculation)),
  report: (format) => alongside(() => report(format)),
  explain: (what) => afterUpdate(() => explain({ ...JSON.parse(what), button: what })),
  further: (calculation) => changeProject("add", { calculation }),
  structure: (position) => afterUpdate(() => show(store.text, store.file, Number(position))),
  use: (how) => enqueue(() => finishMapping(how).then((answer) => answer && take(answer))),
  reveal: (ids) => afterUpdate(() => reveal(JSON.parse(ids))),
  tab: showTab,
  more: (id) => $(id).toggleAttribute("data-open"),
  add: (_, button) => addRow(button),
  remove: (paths) => restructure(JSON.parse(paths).map((path) => ({ path, value: "" }))),
  field: goToField,
  line: (line) => goToLine(Number(line)),
};

document.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  if (!button) return;
  if (button.parentNode === $("alert")) alertWith("");
  byId[button.id]?.();
  for (const [key, value] of Object.entries(button.dataset)) byData[key]?.(value, button);
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape" && explained) explain(null);
  if (event.key === "s" && (event.ctrlKey || event.metaKey) && store.file) {
    event.preventDefault();
    byId.save();
  }
});

$("bench").addEventListener("input", ({ target }) => {
  const control = target.closest("[data-path]");
  if (!control) return;
  if (target.type === "checkbox") {
    setField(control, [...control.querySelectorAll(":checked")].map((box) => box.value));
  } else if (target.matches("select")) {
    if (target.id === "profile") switchedFrom ||= shown.profile;
    setField(control, target.value);
  } else {
    const { value, takesUnit } = meaning(target.value, target);
    if (!value && control.id.startsWith("from:")) return touch(control.id); // without its key, the box itself would go
    if (target.nextElementSibling) target.nextElementSibling.hidden = value !== "" && !takesUnit;
    setField(control, value, PAUSE_MS);
  }
});

// Once a box is left, it shows what the case holds: "4 m" becomes 4 beside its unit.
$("form").addEventListener("focusout", ({ target }) => {
  if (target.id === lastTouched) setTimeout(() => shown?.version === version && showForm());
});

$("text").addEventListener("input", () => {
  touch("text");
  replaceText($("text").value);
  changed(PAUSE_MS);
});

$("form").addEventListener("input", ({ target }) => target.id === "find" && find());

$("choices").addEventListener("input", ({ target }) => enqueue(() => offerChoices(target.value)));

function takeFiles(files, asInventory) {
  alertWith("");
  if (!files.length) return;
  if (asInventory) alongside(() => studies.runInventory(files[0]));
  else enqueue(() => Promise.resolve(store.file && update()).then(() => open(files)));
}

for (const input of [$("file"), $("inventory-file")]) {
  input.addEventListener("change", () => {
    takeFiles([...input.files], input.id !== "file");
    input.value = "";
  });
}

document.addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
document.addEventListener("drop", (event) => {
  if (event.dataTransfer.files.length) event.preventDefault();
  takeFiles([...event.dataTransfer.files], $("inventory").offsetParent !== null);
});

behaveLikeSheets(writeBlock, alertWith);

if (store.file) {
  showPage("bench");
  changed();
} else {
  enqueue(() => offerChoices(""));
}
