import { Dialog } from "../ui/Dialog.jsx";
import { Notice } from "../ui/Notice.jsx";
import { CATALOGUE } from "./presets.js";

/**
 * @param {{thermal?: boolean,
 *   onChoose: (preset: import("./presets.js").Preset) => void, onClose: () => void}} props
 */
export function PresetDialog({ thermal, onChoose, onClose }) {
  const first = thermal ? "conductor" : "rope";
  const groups = CATALOGUE.groups
    .filter((group) => group.use !== "haul_line")
    .sort((a, b) => Number(b.use === first) - Number(a.use === first));
  return (
    <Dialog title="Choose a rope or conductor" onClose={onClose} wide>
      <Notice kind="warning">{CATALOGUE.caveat}</Notice>
      {groups.map((group) => (
        <div class="presets" role="group" aria-label={group.title}>
          <h3>{group.title}</h3>
          <p class="hint">
            Source: {group.source}. {group.note}
          </p>
          <div class="preset-list">
            {group.items.map((preset) => (
              <button type="button" onClick={() => onChoose(preset)}>
                <strong>{preset.name}</strong>{" "}
                <span class="hint">
                  {preset.cable.weight} · breaks at {preset.cable.breaking_strength}
                </span>
              </button>
            ))}
          </div>
        </div>
      ))}
    </Dialog>
  );
}
