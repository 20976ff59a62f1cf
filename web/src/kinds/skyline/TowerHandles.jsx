import { roundTo } from "../../drawing/frame.js";
import { TowerGrips } from "../../drawing/TowerGrips.jsx";
import { moveTower, towerPath } from "./edits.js";
import { towerName } from "./wording.js";

/** @import { Site, Tower } from "./types.js" */

/**
 * A tower moves along the ground.
 * @param {{session: Session, site: Site, frame: Frame, onDragging: (on: boolean) => void}} props
 */
export function TowerHandles({ session, site, frame, onDragging }) {
  const { towers, ground } = site;
  const gap = frame.step(0, 2);

  /** Supports may pass each other, but nothing passes an end. @param {Tower} tower */
  function room({ role, ground: level }) {
    const land =
      level === null ? [-Infinity, Infinity] : [ground[0][0], ground[ground.length - 1][0]];
    const [a, b] = [towers[0].x, towers[towers.length - 1].x];
    const after = role === "a" ? -Infinity : role === "b" ? towers[towers.length - 2].x : a;
    const before = role === "b" ? Infinity : role === "a" ? towers[1].x : b;
    return [
      Math.max(land[0], roundTo(after + gap, gap)),
      Math.min(land[1], roundTo(before - gap, gap)),
    ];
  }

  function onEnd() {
    session.seal();
    onDragging(false);
  }

  // Kept in the document's order, so that a handle is not re-inserted, and dropped, mid-drag.
  const rank = (/** @type {Tower} */ { role, index }) => index ?? (role === "a" ? -1 : Infinity);
  return towers
    .filter((tower) => !tower.is_found)
    .toSorted((first, second) => rank(first) - rank(second))
    .map((tower) => {
      const { y, height } = tower;
      const [name, path] = [towerName(tower), towerPath(tower)];
      /** @type {(change: Parameters<typeof moveTower>[3], merge: string) => void} */
      const move = (change, merge) => {
        onDragging(true);
        session.update((document) => moveTower(document, site, tower, change), { merge });
      };
      const remove = tower.role === "support" ? () => session.edit(path, undefined) : undefined;
      return (
        <TowerGrips
          key={path}
          {...{ session, frame, tower, name, path, onEnd }}
          room={room(tower)}
          height={height ?? y}
          onMove={(x, merge) => move({ x }, merge)}
          onRaise={(to, merge) =>
            move(height === null ? { y: to } : { height: Math.max(to, 0) }, merge)
          }
          onDelete={remove}
        />
      );
    });
}
