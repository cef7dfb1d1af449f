/** @import {PartsDispute, PatientDetails, WristAxes} from "../types.js" */
import { api } from "../core/api.js";
import { h } from "../core/dom.js";
import { go } from "../core/navigation.js";
import { moment, t } from "../core/text.js";
import { actions, button, card, notice, table } from "../core/widgets.js";
import { changeList } from "../records/audit.js";
import { savedUnlessEdited } from "../records/editing.js";

/**
 * Edits that were made apart, each with what choosing it would change.
 * @param {PatientDetails} details
 */
export function disputeCards({ id, disputes }) {
  return disputes.map((dispute) => disputeCard(id, dispute));
}

/**
 * @param {string} id
 * @param {PartsDispute} dispute
 */
function disputeCard(id, { part, mark, rivals }) {
  /** @param {string} [rival] */
  const choose = (rival) => async () => {
    const body = { part, mark, rival };
    if (await savedUnlessEdited(() => api("POST /api/patients/{id}/choice", { id, body }))) go();
  };
  const axes = /** @type {WristAxes} */ (part.kind === "wrist" ? part.key : "flexion-deviation");
  return card(
    t(`dispute.${part.kind}`),
    notice("warning", t("dispute.hint")),
    table(
      [t("dispute.edit"), t("dispute.would"), ""],
      rivals.map((rival) => [
        [h("strong", { dir: "auto" }, rival.who), h("p", "muted", moment(rival.at_ms))],
        rival.removes
          ? t(part.kind === "terms" ? "deed.practice-withdrawn" : "dispute.removed")
          : changeList(rival.changes, axes) || t("dispute.stands"),
        button(t("dispute.choose"), choose(rival.id)),
      ]),
    ),
    actions(button(t("dispute.keep"), choose())),
  );
}
