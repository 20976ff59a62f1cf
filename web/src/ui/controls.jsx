/** Labelled controls that are not bound to the document. */

import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { Explain } from "./Explain.jsx";

/** @import { UnitChoice } from "./useUnitChoice.js" */
/** @typedef {readonly (readonly [value: string, words: string] | string[])[]} Options */
/** @typedef {{label: Children, hint?: Children, fault?: string, wide?: boolean}} Labelling */

/**
 * The label above a control, and the hint and fault below it.
 * @param {Labelling & {id: string, path?: string, aside?: Children, children: Children}} props
 */
function Labelled({ id, path, label, aside, hint, fault, wide, children }) {
  return (
    <div class={wide ? "field wide" : "field"}>
      <div class="field-head">
        <label for={id}>{label}</label>
        {path && <Explain path={path} />}
        {aside}
      </div>
      {children}
      <div id={`${id}-notes`} class="field-notes">
        {fault ? <p class="fault">{fault}</p> : hint && <p class="hint">{hint}</p>}
      </div>
    </div>
  );
}

/**
 * Text that is wholly selected stays so when the program changes it, as a change of units does:
 * otherwise the next key would be appended to the new value.
 * @param {string} value
 */
function useInputValue(value) {
  const input = useRef(/** @type {HTMLInputElement | null} */ (null));
  useLayoutEffect(() => {
    const element = input.current;
    if (!element || element.value === value) return;
    const { selectionStart, selectionEnd } = element;
    const selected = selectionStart === 0 && selectionEnd === element.value.length;
    element.value = value;
    if (selected && element.matches(":focus")) element.select();
  });
  return input;
}

/**
 * The keyboard is left as plain text: a phone's number pad has no minus sign, "/" or letters.
 * `overlay` is shown inside the box, in place of a value.
 * @param {Labelling & {value: string, onInput: (text: string) => void, onBlur?: () => void,
 *   unit?: string, placeholder?: string, path?: string, aside?: Children, overlay?: Children,
 *   unitChoice?: UnitChoice}} props
 */
export function TextInput(props) {
  const { value, onInput, onBlur, unit, placeholder, path, overlay, unitChoice, ...labelling } =
    props;
  const id = useId();
  return (
    <Labelled id={id} path={path} {...labelling}>
      <div class={overlay ? "field-box finding" : "field-box"}>
        <input
          id={id}
          ref={useInputValue(value)}
          type="text"
          autocomplete="off"
          autocapitalize="off"
          autoCorrect="off"
          spellcheck={false}
          placeholder={overlay ? undefined : placeholder}
          data-path={path}
          aria-keyshortcuts="F1"
          aria-invalid={labelling.fault ? true : undefined}
          aria-describedby={`${id}-inside ${id}-notes`}
          onInput={(event) => onInput(event.currentTarget.value)}
          onBlur={onBlur}
        />
        {unitChoice && !overlay ? (
          <UnitSelect id={`${id}-inside`} of={labelling.label} {...unitChoice} />
        ) : (
          <span id={`${id}-inside`} class="field-inside">
            {overlay ?? unit}
          </span>
        )}
      </div>
    </Labelled>
  );
}

/**
 * A list to choose from, with no label in sight.
 * @param {{value: string | number, options: Options, groups?: [string, Options][],
 *   onChange: (value: string) => void}
 *   & Omit<import("preact").JSX.IntrinsicElements["select"], "value" | "onChange" | "role">} props
 */
export function Dropdown({ options, groups = [], onChange, ...rest }) {
  const list = (/** @type {Options} */ members) =>
    members.map(([key, words]) => <option value={key}>{words}</option>);
  return (
    <select {...rest} onChange={(event) => onChange(event.currentTarget.value)}>
      {list(options)}
      {groups.map(([title, members]) => (
        <optgroup label={title}>{list(members)}</optgroup>
      ))}
    </select>
  );
}

/**
 * The list lies unseen over the name of the unit, so that it is no wider than that name.
 * @param {UnitChoice & {id: string, of: Children}} props
 */
function UnitSelect({ id, of, value, options, onChange }) {
  const name = options.find(([key]) => key === value)?.[1] ?? "";
  return (
    <span class="field-unit">
      <span id={id} title={name}>
        {name.startsWith("% of") ? "%" : name}
      </span>
      <Dropdown
        aria-label={typeof of === "string" ? `Unit of: ${of}` : "Unit"}
        {...{ value, options, onChange }}
      />
    </span>
  );
}

/**
 * A value that is not among the options is listed too, so that the control never misreports it.
 * @param {Labelling & {value: string, options?: Options, groups?: [string, Options][],
 *   onChange: (value: string) => void, path?: string}} props
 */
export function Select({ value, options = [], groups = [], onChange, path, ...labelling }) {
  const id = useId();
  const all = [...options, ...groups.flatMap(([, members]) => members)];
  return (
    <Labelled id={id} path={path} {...labelling}>
      <Dropdown
        {...{ id, value, groups, onChange }}
        options={all.some(([key]) => key === value) ? options : [[value, value], ...options]}
        data-path={path}
        aria-keyshortcuts="F1"
        aria-invalid={labelling.fault ? true : undefined}
        aria-describedby={`${id}-notes`}
      />
    </Labelled>
  );
}

/**
 * @param {{label: Children, checked: boolean, onChange: (checked: boolean) => void,
 *   path?: string}} props
 */
export function Check({ label, checked, onChange, path }) {
  const box = (
    <label class="check">
      <input
        type="checkbox"
        checked={checked}
        data-path={path}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      <span>{label}</span>
    </label>
  );
  if (!path) return box;
  return (
    <div class="field field-check">
      {box}
      <Explain path={path} />
    </div>
  );
}

/**
 * A choice among a few, all in sight.
 * @param {{label: string, value: string, options: Options, onChange: (value: string) => void}} props
 */
export function Segmented({ label, value, options, onChange }) {
  const name = useId();
  return (
    <div class="segmented" role="radiogroup" aria-label={label}>
      {options.map(([key, words]) => (
        <label>
          <input type="radio" name={name} checked={key === value} onChange={() => onChange(key)} />
          <span>{words}</span>
        </label>
      ))}
    </div>
  );
}
