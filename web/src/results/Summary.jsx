import { useEffect, useState } from "preact/hooks";
import { VerdictLabel, warningsOf } from "../report/Verdict.jsx";
import { Figure } from "../ui/Figure.jsx";
import { Icon } from "../ui/Icon.jsx";
import "./summary.css";

/**
 * On a phone the form lies below the drawing, or a starter's answer. Once that has scrolled away,
 * this strip keeps the cable's shape, two figures and the verdict in sight while the user types.
 * @param {{session: Session, outdated: boolean}} props
 */
export function Summary({ session, outdated }) {
  const wanted = useFormWithoutDrawing();
  const solution = session.solution.value;
  const faults = session.faults.value;
  const fault = faults.find((each) => !each.unfilled) ?? faults[0];
  const summary = session.parts.value?.summary;
  if (!wanted || !summary || !(solution || fault)) return null;
  const { figures } = summary;
  return (
    <div class={outdated ? "summary-strip outdated-shape" : "summary-strip"} aria-hidden="true">
      <Outline points={summary.outline(session)} />
      {fault ? (
        <p class={fault.unfilled ? "hint" : "fault"}>
          {solution && !session.partial.value && "Out of date. "}
          {fault.message}
        </p>
      ) : (
        <dl class={outdated ? "outdated" : undefined}>
          {(Array.isArray(figures) ? figures : figures(session)).map(({ words, ...figure }) => (
            <div>
              <dt class="hint">{words}</dt>
              <dd>
                <Figure {...figure} />
              </dd>
            </div>
          ))}
        </dl>
      )}
      {!fault && solution && (
        <div class={outdated ? "summary-strip-verdict outdated" : "summary-strip-verdict"}>
          <VerdictLabel verdict={solution.verdict} />
          {solution.verdict.status !== "fails" && warningsOf(session).length > 0 && (
            <Icon name="warning" />
          )}
        </div>
      )}
    </div>
  );
}

const boxOf = (/** @type {string} */ css) => document.querySelector(css)?.getBoundingClientRect();

function useFormWithoutDrawing() {
  const [wanted, setWanted] = useState(false);
  useEffect(() => {
    const stacked = matchMedia("(max-width: 820px)");
    const measure = () => {
      const form = stacked.matches && boxOf(".form, .starter");
      const drawing = form && boxOf(".stage-drawing, .starter-headline");
      setWanted(
        Boolean(
          form && drawing && drawing.bottom < 0 && form.top < innerHeight / 2 && form.bottom > 120,
        ),
      );
    };
    const listening = new AbortController();
    for (const type of ["scroll", "resize"]) addEventListener(type, measure, listening);
    return () => listening.abort();
  }, []);
  return wanted;
}

/** @param {{points: number[][]}} props */
function Outline({ points }) {
  if (points.length < 2) return null;
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => -y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const [width, height] = [Math.max(...xs) - left, Math.max(...ys) - top];
  const scale = Math.min(150 / width, 68 / height);
  if (!Number.isFinite(scale)) return null;
  const pixels = xs.map((x, i) => [
    80 + (x - left - width / 2) * scale,
    38 + (ys[i] - top - height / 2) * scale,
  ]);
  return (
    <svg class="summary-strip-shape" viewBox="0 0 160 76">
      <polyline points={pixels.join(" ")} />
      {[pixels[0], pixels[pixels.length - 1]].map(([x, y]) => (
        <circle cx={x} cy={y} r="3" />
      ))}
    </svg>
  );
}
