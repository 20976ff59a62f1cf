import { useDerived } from "../state/derived.js";
import { Pending } from "../ui/Pending.jsx";
import { ReportTable } from "./ReportTable.jsx";

const CREW_DIGITS = 4;

/** Asks Python for the shown solution's checks, as a table. @param {Session} session */
export function useChecks(session) {
  const forCrew = session.forCrew.value;
  const digits = forCrew ? CREW_DIGITS : session.digits.value;
  const params = { solution: session.chosen.value, digits, for_crew: forCrew };
  const enabled = session.solution.value?.checks.length > 0;
  return useDerived(session, "report.checks", params, { enabled });
}

/** @param {{session: Session}} props */
export function Checks({ session }) {
  const derived = useChecks(session);
  return (
    <div class="result-tables" aria-busy={derived.pending}>
      <Pending derived={derived} />
      {derived.value && <ReportTable session={session} table={derived.value} />}
    </div>
  );
}
