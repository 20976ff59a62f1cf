import { useLayoutEffect, useReducer, useRef } from "preact/hooks";
import { useListAt, useSession } from "../state/context.js";
import { isUnder } from "../state/paths.js";
import { Button } from "./Button.jsx";
import { Faults } from "./Faults.jsx";
import { Pager, usePages } from "./Pager.jsx";

const PAGE_SIZE = 10;

/**
 * A list in the document, as cards that can be removed. It turns to an entry that is added or
 * has a fault. `order` lists the entries' indices as they are to be numbered and shown.
 * `without` gives the document less an entry, where more must change than the list.
 * @param {{path: string, noun: string, order?: number[],
 *   heading?: (item: any, index: number) => Children, actions?: (index: number) => Children,
 *   without?: (document: Doc, index: number) => Doc,
 *   children: (item: any, path: string, index: number) => Children}} props
 */
export function ItemList({ path, noun, order, heading, actions, without, children }) {
  const session = useSession();
  const items = useListAt(path);
  const pages = usePages(items.length, PAGE_SIZE);
  const root = useRef(/** @type {HTMLDivElement | null} */ (null));
  const lastCount = useRef(items.length);
  const faults = session.faults.value;
  const wanted = order ?? items.map((_, index) => index);
  // A card never moves under someone who is working in the list.
  const arranged = useRef(wanted);
  const [, rearrange] = useReducer((/** @type {number} */ turn) => turn + 1, 0);
  const isInUse =
    root.current?.matches(":focus-within") && arranged.current.length === items.length;
  if (!isInUse) arranged.current = wanted;
  const turnTo = (/** @type {number} */ index) => pages.show(arranged.current.indexOf(index));

  useLayoutEffect(() => {
    if (items.length === lastCount.current + 1) turnTo(items.length - 1);
    lastCount.current = items.length;
  }, [items.length]);

  useLayoutEffect(() => {
    // The page never turns under someone who is typing in it.
    if (root.current?.querySelector("input:focus")) return;
    const fault = faults.find((each) => each.path !== path && isUnder(each.path, path));
    if (fault) turnTo(parseInt(fault.path.slice(path.length + 1)) || 0);
  }, [faults]);

  /** @param {number} index */
  function remove(index) {
    if (index === items.length - 1) root.current?.focus({ preventScroll: true });
    if (without) session.update((document) => without(document, index));
    else session.edit(`${path}.${index}`, undefined);
  }

  return (
    <>
      <div
        class="items stack"
        ref={root}
        tabIndex={-1}
        onFocusOut={order && (() => setTimeout(() => rearrange(null), 200))}
      >
        <Pager pages={pages} noun={`${noun}s`} />
        {arranged.current.slice(pages.first, pages.end).map((index) => {
          const [item, number] = [items[index], wanted.indexOf(index) + 1];
          const name = `${noun[0].toUpperCase()}${noun.slice(1)} ${number}`;
          return (
            <div key={index} class="item stack" role="group" aria-label={name}>
              <div class="item-head">
                <span>{heading?.(item, index) ?? name}</span>
                {actions?.(index)}
                <Button kind="quiet" icon="close" iconOnly onClick={() => remove(index)}>
                  {`Remove ${noun} ${number}`}
                </Button>
              </div>
              {children(item, `${path}.${index}`, index)}
              <Faults path={`${path}.${index}`} />
            </div>
          );
        })}
      </div>
      <Faults path={path} />
    </>
  );
}
