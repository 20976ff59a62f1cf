import { kindOf } from "../app/kinds.js";
import { factsFromWeather } from "../weather/facts.js";
import { WeatherForm } from "../weather/WeatherForm.jsx";
import { CableSection } from "./CableSection.jsx";
import { FactsSection } from "./FactsSection.jsx";
import { GroundSection } from "./GroundSection.jsx";
import { LoadsSection } from "./LoadsSection.jsx";
import { ProbesSection } from "./ProbesSection.jsx";
import { SupportsSection } from "./SupportsSection.jsx";
import { UnitsSection } from "./UnitsSection.jsx";
import "./form.css";

/** @param {{session: import("../state/types.js").Session}} props */
export function SpanForm({ session }) {
  const document = session.document.value;
  const thermal = kindOf(document) === "weather";
  return (
    <>
      <UnitsSection session={session} thermal={thermal} />
      <SupportsSection session={session} findable />
      <CableSection session={session} findable thermal={thermal} />
      <LoadsSection session={session} />
      <FactsSection session={session} supplied={factsFromWeather(document)} />
      <GroundSection session={session} />
      <WeatherForm session={session} />
      <ProbesSection session={session} />
    </>
  );
}
