/** @import {AuditLine, WristAxes} from "../types.js" */
import { directionName } from "../core/axes.js";
import { h } from "../core/dom.js";
import { has, moment, t } from "../core/text.js";
import { pagedTable } from "../core/widgets.js";

const SHOWN_CHANGES = 4;
/** These say which wrist a prescription is for, and are no one's choice. */
const UNSHOWN = ["version", "patient", "simulated"];

/** @param {AuditLine[]} lines */
export function auditTable(lines) {
  return pagedTable([t("audit.when"), t("audit.who"), t("audit.what")], lines, (line) => {
    const axes = /** @type {WristAxes} */ (
      line.changes.find(({ key }) => key === "axes")?.to ?? "flexion-deviation"
    );
    return [moment(line.at_ms), line.who, [t(`deed.${line.deed}`), changeList(line.changes, axes)]];
  });
}

/**
 * A long list is folded away.
 * @param {AuditLine["changes"]} all
 * @param {WristAxes} axes
 */
export function changeList(all, axes) {
  const changes = all
    .filter(({ key }) => !UNSHOWN.includes(key) && !key.endsWith("since_ms"))
    .map((each) => change(each, axes));
  const list = h("ul", "changes", changes);
  return changes.length > SHOWN_CHANGES
    ? h("details", {}, h("summary", {}, t("audit.values", { count: changes.length })), list)
    : changes.length > 0 && list;
}

/**
 * The words for a key of a stored document, if it has any.
 * @param {string} key
 * @param {WristAxes} [axes] they name the directions of limits
 */
export function keyLabel(key, axes = "flexion-deviation") {
  const [, direction] = key.match(/^limits\.directions_deg\.(\d+)$/) ?? [];
  if (direction)
    return t("key.direction-limit", { direction: directionName(axes, Number(direction)) });
  return has(`key.${ownName(key)}`) ? t(`key.${ownName(key)}`) : undefined;
}

/** @param {string} key */
function ownName(key) {
  return key.replace(/^exercises\.\d+\./, "");
}

/**
 * @param {AuditLine["changes"][number]} change
 * @param {WristAxes} axes
 */
export function change({ key, from, to }, axes) {
  const name = ownName(key);
  const label = keyLabel(key, axes) ?? key;
  if (from === undefined && to === undefined) return h("li", {}, t("audit.rewritten", { label }));
  /** @param {string | undefined} value */
  const shown = (value) => {
    const known = [`${name}.${value}`, `mode.${value}`, `audit.${value}`].find(has);
    return value === undefined ? t("none") : known ? t(known) : value;
  };
  return h(
    "li",
    {},
    from === undefined
      ? t("audit.set", { label, to: shown(to) })
      : t("audit.changed", { label, from: shown(from), to: shown(to) }),
  );
}
