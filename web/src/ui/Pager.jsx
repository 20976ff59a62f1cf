import { useState } from "preact/hooks";
import { Button } from "./Button.jsx";
import { Dropdown } from "./controls.jsx";

/**
 * Shows a long list a page at a time, so that its length never slows the page.
 * @param {number} count
 * @param {number} size
 */
export function usePages(count, size) {
  const [wanted, show] = useState(0);
  const index = Math.max(0, Math.min(wanted, count - 1));
  const first = index - (index % size);
  return { count, size, first, end: Math.min(count, first + size), show };
}

/** @param {{pages: ReturnType<typeof usePages>, noun: string}} props */
export function Pager({ pages: { count, size, first, end, show }, noun }) {
  if (count <= size) return null;
  const starts = Array.from({ length: Math.ceil(count / size) }, (_, page) => page * size);
  const options = starts.map((at) => [
    `${at}`,
    `${at + 1}–${Math.min(count, at + size)} of ${count}`,
  ]);
  return (
    <div class="pager">
      <Button icon="left" iconOnly disabled={first === 0} onClick={() => show(first - size)}>
        {`Earlier ${noun}`}
      </Button>
      <Dropdown
        aria-label={`Shown ${noun}`}
        value={first}
        options={options}
        onChange={(start) => show(Number(start))}
      />
      <Button icon="right" iconOnly disabled={end === count} onClick={() => show(end)}>
        {`Later ${noun}`}
      </Button>
    </div>
  );
}
