import { roundTo } from "../../drawing/frame.js";
import { TowerGrips } from "../../drawing/TowerGrips.jsx";
import { withoutTower } from "./edits.js";

/** @import { Profile, Tower } from "./types.js" */

/**
 * A tower moves between its neighbours.
 * @param {{session: Session, profile: Profile, frame: Frame}} props
 */
export function TowerHandles({ session, profile: { towers, ground }, frame }) {
  const gap = frame.step(0, 16);
  const typed = session.document.value.towers;
  // While a tower that was added or removed is being solved, the numbers do not match.
  if (typed?.length !== towers.length) return null;

  return towers.map((tower, index) => {
    const path = `towers.${index}`;
    const { x, y, ground: level } = tower;
    const isStanding = level !== null && !("y" in Object(typed[index]));
    const height = isStanding ? y - level : y;
    const [before, after] = [towers[index - 1], towers[index + 1]];
    const least = before
      ? Math.min(roundTo(before.x + gap, gap), x)
      : (ground[0]?.[0] ?? -Infinity);
    const most = after
      ? Math.max(roundTo(after.x - gap, gap), x)
      : (ground.at(-1)?.[0] ?? Infinity);
    const remove = () => session.update((all) => withoutTower(all, index));
    return (
      <TowerGrips
        key={path}
        {...{ session, frame, tower, path, height }}
        name={`Tower ${index + 1}`}
        room={[least, most]}
        onMove={(to, merge) => session.edit(`${path}.x`, to, { merge })}
        onRaise={(to, merge) =>
          isStanding
            ? session.edit(`${path}.height`, Math.max(to, frame.step(1, 2)), { merge })
            : session.edit(`${path}.y`, to, { merge })
        }
        onEnd={session.seal}
        onDelete={before && after && remove}
      />
    );
  });
}
