import { clip, distance, minus } from "./geometry.js";

const CELL = 3;
export const GUIDE = 1;
export const SOLID = 2;

/** Which parts of a drawing have ink on them. Asking costs the same however much is drawn. */
export class Occupancy {
  /** @param {Box} box */
  constructor(box) {
    this.box = box;
    this.columns = Math.floor((box.right - box.left) / CELL) + 1;
    this.rows = Math.floor((box.bottom - box.top) / CELL) + 1;
    this.cells = new Uint8Array(this.columns * this.rows);
  }

  /** @param {number} x */
  column(x) {
    return Math.max(0, Math.min(this.columns - 1, Math.floor((x - this.box.left) / CELL)));
  }

  /** @param {number} y */
  row(y) {
    return Math.max(0, Math.min(this.rows - 1, Math.floor((y - this.box.top) / CELL)));
  }

  /** @param {Point} from @param {Point} to @param {(cell: number) => void} visit */
  walk(from, to, visit) {
    const seen = clip(from, to, this.box);
    if (!seen) return;
    const steps = Math.ceil(distance(...seen) / (CELL / 2)) || 1;
    const [[x, y], [dx, dy]] = [seen[0], minus(seen[1], seen[0])];
    for (let step = 0; step <= steps; step++) {
      const share = step / steps;
      visit(this.row(y + dy * share) * this.columns + this.column(x + dx * share));
    }
  }

  /** @param {Point[]} points @param {number} level */
  addLine(points, level) {
    for (let index = 1; index < points.length; index++) {
      this.walk(points[index - 1], points[index], (cell) => (this.cells[cell] |= level));
    }
  }

  /** @param {Box} box @param {number} [level] */
  addBox({ left, top, right, bottom }, level = SOLID) {
    for (let row = this.row(top); row <= this.row(bottom); row++) {
      const start = row * this.columns;
      this.cells.fill(level, start + this.column(left), start + this.column(right) + 1);
    }
  }

  /** @param {Box} box @returns {number} the heaviest ink in it; SOLID if it leaves the drawing */
  inkIn({ left, top, right, bottom }) {
    const edge = this.box;
    if (left < edge.left || right > edge.right || top < edge.top || bottom > edge.bottom) {
      return SOLID;
    }
    const [first, last] = [this.column(left), this.column(right)];
    let ink = 0;
    for (let row = this.row(top), end = this.row(bottom); row <= end; row++) {
      for (let column = first; column <= last; column++) {
        ink |= this.cells[row * this.columns + column];
      }
      if (ink >= SOLID) return SOLID;
    }
    return ink;
  }

  /** @param {Point} from @param {Point} to @returns {number} how many steps cross solid ink */
  inkAlong(from, to) {
    let count = 0;
    this.walk(from, to, (cell) => (count += this.cells[cell] >= SOLID ? 1 : 0));
    return count;
  }
}
