/** @import {PatientDetails} from "../types.js" */
import { onAxes } from "../core/axes.js";
import { api } from "../core/api.js";
import { h } from "../core/dom.js";
import { go } from "../core/navigation.js";
import { day, moment, t } from "../core/text.js";
import { actions, button, card, facts, linkButton, table, tag } from "../core/widgets.js";
import { layersOf, rangePlot } from "../draw/range-plot.js";
import { prescriptionFacts } from "../visit/templates.js";
import { angleTable } from "./angles.js";
import { keeping } from "./keeping.js";
import { lockNotices } from "./locks.js";
import { scores } from "./scores.js";
import { nextStepsCard } from "./next-step.js";
import { adverseNotice } from "./sessions.js";
import { stationsCard } from "../clinic/copies.js";
import { disputeCards } from "../clinic/disputes.js";

const SHOWN_REMARKS = 3;

/**
 * @param {PatientDetails} details
 * @param {import("../core/navigation.js").Context} context
 */
export async function overviewTab(details, { me, signal }) {
  const { id, patient } = details;
  return [
    lockNotices(details),
    disputeCards(details),
    remarks(details),
    nextStepsCard(details),
    h(
      "div",
      "columns",
      card(
        t("patient.details"),
        facts([
          patient.reference && [t("patient.reference"), patient.reference],
          [t("patient.side"), t(`side.${patient.side}`)],
          [t("patient.neglect"), t(patient.neglect ? `side.${patient.neglect}` : "none")],
          [t("patient.needs-helper"), t(patient.needs_helper ? "yes" : "no")],
          patient.language && [t("key.language"), t(`language.${patient.language}`)],
        ]),
        patient.notes && h("p", { class: "notes", dir: "auto" }, patient.notes),
        actions(linkButton(t("patient.edit"), `#/edit/${id}`)),
      ),
      details.wrists.length
        ? details.wrists.map((wrist) => [
            card(t("step.prescription"), prescribed(details, wrist)),
            range(details, wrist),
          ])
        : card(t("step.prescription"), h("p", "muted", t("patient.no-prescription"))),
      scores(details, signal),
      keeping(details),
      me.hub && (await stationsCard(details)),
      earlierModels(details),
    ),
  ];
}

/**
 * What the next therapist must know, newest first.
 * @param {PatientDetails} details
 */
function remarks({ id, remarks }) {
  const items = remarks
    .slice(-SHOWN_REMARKS)
    .reverse()
    .map(({ id: session, started_ms, side, answers: { skin, note, adverse_event: event } }) =>
      h(
        "div",
        {},
        h(
          "p",
          "byline",
          h("a", { class: "name", href: `#/session/${session}` }, moment(started_ms)),
          h("span", "muted", t(`arm.${side}`)),
          skin === "sore" && tag(t("lock-short.skin"), "warning"),
        ),
        adverseNotice(event),
        note && h("p", { class: "notes", dir: "auto" }, note),
      ),
    );
  return (
    items.length > 0 &&
    card(
      t("remarks"),
      items,
      remarks.length > items.length &&
        actions(linkButton(t("remarks.all"), `#/patient/${id}/sessions`, "quiet")),
    )
  );
}

/**
 * @param {PatientDetails} details
 * @param {PatientDetails["wrists"][number]} wrist
 */
function prescribed({ patient }, { prescription, outline, shapes: { axes } }) {
  if (!prescription || !outline) return h("p", "muted", t("patient.no-prescription"));
  return prescription.side === patient.side
    ? facts([[t("key.axes"), t(`axes.${axes}`)], ...prescriptionFacts(prescription, outline, axes)])
    : h("p", "muted", t("patient.other-arm"));
}

/**
 * @param {PatientDetails} details
 * @param {PatientDetails["wrists"][number]} wrist
 */
function range({ patient }, { prescription, shapes }) {
  return (
    prescription?.side === patient.side &&
    h(
      "section",
      "card whole-width",
      h("h2", {}, t("progress.range")),
      h(
        "div",
        "beside",
        angleTable(shapes, true),
        rangePlot(shapes, layersOf(shapes, ["passive", "limits", "active"])).element,
      ),
    )
  );
}

/** @param {PatientDetails} details */
function earlierModels({ id, wrists, earlier_models: models }) {
  /** @param {number} number */
  const restore = (number) => () =>
    api("POST /api/patients/{id}/models/{model}/restore", { id, model: number }).then(() => go());
  return (
    models.length > 0 &&
    card(
      t("models"),
      table(
        [t("models.replaced"), t("models.verdict"), ""],
        models.map(({ id: number, summary }) => [
          [day(summary.replaced_ms), wrists.length > 1 && tag(t(`axes.${summary.axes}`))],
          onAxes(summary.calibrated ? `verdict.${summary.calibrated}` : "unknown", summary.axes),
          button(t("models.restore"), restore(number), "quiet"),
        ]),
      ),
    )
  );
}
