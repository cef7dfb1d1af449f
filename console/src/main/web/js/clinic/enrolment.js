/** @import {Enrolment, PatientDetails} from "../types.js" */
import { api } from "../core/api.js";
import { h } from "../core/dom.js";
import { draft } from "../core/drafts.js";
import { textField } from "../core/fields.js";
import { go } from "../core/navigation.js";
import { day, isoDay, t } from "../core/text.js";
import { actions, button, card, facts, form, table } from "../core/widgets.js";
import { savedUnlessEdited } from "../records/editing.js";

const CODE = { maxlength: 20, dir: "ltr" };

/**
 * The patient's place in a study, as the export shows it.
 * @param {PatientDetails} details
 * @param {{signal: AbortSignal}} context
 */
export function studyTab({ id, enrolment, pseudonym, revisions }, { signal }) {
  const stored = {
    day: enrolment?.day ?? isoDay(0),
    arm: enrolment?.arm,
    on: isoDay(0),
    label: "",
  };
  const edits = draft(`enrolment ${id}`, stored, signal);
  const typed = edits.value;
  const visits = enrolment?.visits ?? [];
  const revision = revisions.enrolment;
  /** @param {() => Promise<unknown>} request */
  const change = async (request) => {
    if (!(await savedUnlessEdited(request))) return;
    edits.forget();
    go();
  };
  /** @param {Enrolment["visits"]} labelled */
  const save = (labelled) => {
    const body = { day: typed.day, arm: typed.arm?.trim() || undefined, visits: labelled };
    return change(() => api("PUT /api/patients/{id}/enrolment", { id, revision, body }));
  };
  const leave = () => change(() => api("DELETE /api/patients/{id}/enrolment", { id, revision }));
  const label = () =>
    save(
      [...visits, { day: typed.on, label: typed.label.trim() }].sort((a, b) =>
        a.day.localeCompare(b.day),
      ),
    );
  return h(
    "div",
    "columns",
    card(
      t("study.enrolment"),
      facts([[t("study.pseudonym"), h("code", {}, pseudonym)]]),
      form(
        () => save(visits),
        h("p", "muted", t("study.hint")),
        textField(t("study.day"), typed, "day", { type: "date", required: true }),
        textField(t("key.arm"), typed, "arm", CODE),
        actions(
          enrolment && !visits.length && button(t("study.leave"), leave, "quiet"),
          h("button", { type: "submit" }, t(enrolment ? "practice.save" : "study.enrol")),
        ),
      ),
    ),
    enrolment &&
      card(
        t("study.visits"),
        visits.length > 0 &&
          table(
            [t("date"), t("study.label"), ""],
            visits.map((visit) => [
              day(visit.day),
              visit.label,
              button(t("remove"), () => save(visits.filter((other) => other !== visit)), "quiet"),
            ]),
          ),
        form(
          label,
          textField(t("date"), typed, "on", { type: "date", required: true }),
          textField(t("study.label"), typed, "label", { ...CODE, required: true }),
          actions(h("button", { type: "submit" }, t("study.add-label"))),
        ),
      ),
  );
}
