import { useLayoutEffect, useRef } from "preact/hooks";
import { isUnder, listIn } from "../state/paths.js";
import { Button } from "./Button.jsx";
import { Faults } from "./Faults.jsx";
import { Pager, usePages } from "./Pager.jsx";

/** @import { Children, Session } from "../state/types.js" */

const PAGE_SIZE = 10;

/**
 * A list in the document, as cards that can be removed. It turns to an entry that is added or
 * has a fault.
 * @param {{session: Session, path: string, noun: string,
 *   heading?: (item: any, index: number) => Children,
 *   children: (item: any, path: string, index: number) => Children}} props
 */
export function ItemList({ session, path, noun, heading, children }) {
  const items = listIn(session.document.value, path);
  const pages = usePages(items.length, PAGE_SIZE);
  const root = useRef(/** @type {HTMLDivElement | null} */ (null));
  const lastCount = useRef(items.length);
  const faults = session.faults.value;

  useLayoutEffect(() => {
    if (items.length === lastCount.current + 1) pages.show(items.length - 1);
    lastCount.current = items.length;
  }, [items.length]);

  useLayoutEffect(() => {
    // The page never turns under someone who is typing in it.
    if (root.current?.querySelector("input:focus")) return;
    const fault = faults.find((each) => each.path !== path && isUnder(each.path, path));
    if (fault) pages.show(parseInt(fault.path.slice(path.length + 1)) || 0);
  }, [faults]);

  /** @param {number} index */
  function remove(index) {
    if (index === items.length - 1) root.current?.focus({ preventScroll: true });
    session.edit(`${path}.${index}`, undefined);
  }

  return (
    <div class="items" ref={root} tabIndex={-1}>
      <Pager pages={pages} noun={`${noun}s`} />
      {items.slice(pages.first, pages.end).map((item, offset) => {
        const index = pages.first + offset;
        const name = `${noun[0].toUpperCase()}${noun.slice(1)} ${index + 1}`;
        return (
          <div key={index} class="item" role="group" aria-label={name}>
            <div class="item-head">
              <span>{heading?.(item, index) ?? name}</span>
              <Button kind="quiet" icon="close" iconOnly onClick={() => remove(index)}>
                {`Remove ${noun} ${index + 1}`}
              </Button>
            </div>
            {children(item, `${path}.${index}`, index)}
            <Faults session={session} path={`${path}.${index}`} />
          </div>
        );
      })}
    </div>
  );
}
