import { Dropdown } from "../ui/controls.jsx";

const DIGITS = [4, 5, 6, 8, 10, 12].map((digits) => [`${digits}`, `${digits} digits`]);

/** @param {{session: Session}} props */
export function DigitsChoice({ session }) {
  return (
    <Dropdown
      class="digits"
      aria-label="Significant digits"
      value={session.digits.value}
      options={DIGITS}
      onChange={(digits) => (session.digits.value = Number(digits))}
    />
  );
}
