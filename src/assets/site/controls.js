// A control for each of the engine's options. The page has no list of its own.
import { all, field, make } from "./dom.js";
import { view } from "./state.js";
import { hasMessage, say } from "./words.js";

/**
 * @typedef {{value: string, label: string, description?: string}} Value
 * @typedef {{field: string, kind: "switch" | "count" | "choice" | "text" | "list", group: string,
 *   commands: string[], label: string, default: string, values: Value[]}} Declared
 * @typedef {Declared & {id: string}} Control
 */

/** @type {Control[]} */
let controls = [];

/** @param {string} style A name, or the text of a style file. */
const isStyleFile = (style) => style.includes("{");

/**
 * Whether a link may give this control this value.
 * @param {string} id
 * @param {string} value
 */
export function isOption(id, value) {
  const control = controls.find((each) => each.id === id);
  if (!control) return false;
  if (control.kind !== "choice" || (id === "style" && isStyleFile(value))) return true;
  return control.values.some((each) => each.value === value);
}

/** @param {Control} control */
function inputFor({ id, kind, values, field: name, default: usual }) {
  if (kind === "switch") return make("input", { id, type: "checkbox" });
  if (kind !== "choice") {
    const inputMode = kind === "count" ? "numeric" : "text";
    return make("input", { id, inputMode, placeholder: usual, autocomplete: "off", autocapitalize: "off", spellcheck: false });
  }
  const entries = values.map(({ value, label, description }) => make("option", { value, title: description ?? "" }, label));
  const unset = `page.unset.${name}`;
  if (usual === "") entries.unshift(new Option(hasMessage(unset) ? say(unset) : "", ""));
  return make("select", { id }, ...entries);
}

/**
 * @param {Control} control
 * @param {(control: Control, value: string) => void} onChange
 */
function labelled(control, onChange) {
  const input = inputFor(control);
  const isSwitch = control.kind === "switch";
  input.addEventListener(input instanceof HTMLInputElement && !isSwitch ? "input" : "change", () => {
    const value = isSwitch ? (field(control.id).checked ? "on" : "") : input.value;
    onChange(control, control.kind === "choice" && value === control.default ? "" : value);
  });
  const words = make("span", {}, control.label);
  return make("label", { className: control.kind }, ...(isSwitch ? [input, " ", words] : [words, input]));
}

/**
 * Each goes into the element that names its group.
 * @param {{options: Declared[], styles: (Value & {name: string})[]}} choices
 * @param {(control: Control, value: string) => void} onChange The value is empty for the default.
 */
export function makeControls({ options, styles }, onChange) {
  controls = options.map((option, i) => {
    const isNamesake = options.findIndex((each) => each.field === option.field) < i;
    const id = isNamesake ? `${option.commands[0]}_${option.field}` : option.field;
    if (id !== "style") return { ...option, id };
    return { ...option, id, kind: "choice", values: styles.map((style) => ({ ...style, value: style.name })) };
  });
  for (const place of all(document, "[data-groups]")) {
    const groups = (place.dataset.groups ?? "").split(" ");
    const own = groups.flatMap((group) => controls.filter((control) => control.group === group));
    place.replaceChildren(...own.map((control) => labelled(control, onChange)));
  }
}

/** Shows those of the present job, with their values. */
export function showControls() {
  field("style").querySelector(".own")?.remove();
  const style = view.options.style ?? "";
  if (isStyleFile(style)) field("style").append(make("option", { value: style, className: "own" }, say("page.own-style")));
  for (const { id, kind, commands, default: usual } of controls) {
    const input = field(id);
    const value = view.options[id] ?? (kind === "choice" ? usual : "");
    if (kind === "switch") input.checked = id in view.options;
    else if (input.value !== value) input.value = value;
    const command = input.closest("[data-command]")?.getAttribute("data-command") ?? view.job;
    /** @type {HTMLElement} */ (input.parentElement).hidden = !commands.includes(command);
  }
}

/**
 * The fields of a request, from the controls of these groups that the command takes.
 * @param {string} command
 * @param {string} groups With blanks between them.
 * @returns {Record<string, string | boolean | string[]>}
 */
export function optionsFor(command, groups) {
  const given = controls.filter(({ id, group, commands, kind }) =>
    commands.includes(command) && groups.includes(group) && (kind === "switch" ? id in view.options : view.options[id]?.trim()));
  return Object.fromEntries(given.map(({ id, kind, field: name }) => {
    const value = view.options[id].trim();
    if (kind === "list") return [name, value.split(";").map((item) => item.trim()).filter(Boolean)];
    return [name, kind === "switch" ? true : value];
  }));
}

/**
 * Empty if no control has this field.
 * @param {string} name
 */
export const labelOf = (name) => controls.find((control) => control.field === name)?.label ?? "";
