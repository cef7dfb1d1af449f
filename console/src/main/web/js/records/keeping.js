/** @import {PatientDetails} from "../types.js" */
import { api } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { forgetDraftsAbout } from "../core/drafts.js";
import { textField } from "../core/fields.js";
import { go } from "../core/navigation.js";
import { t } from "../core/text.js";
import { who } from "../core/who.js";
import { actions, button, card, form, linkButton, notice, report } from "../core/widgets.js";
import { savedUnlessEdited } from "./editing.js";

/** @param {PatientDetails} details */
export function keeping({ id, patient, revisions, copies }) {
  const confirmation = h("div");
  const typed = { name: "" };
  const archive = async () => {
    const body = { ...patient, archived: !patient.archived };
    const revision = revisions.patient;
    if (await savedUnlessEdited(() => api("PUT /api/patients/{id}", { id, revision, body }))) go();
  };
  const erase = async () => {
    const named = await api("POST /api/patients/namesakes", { body: typed });
    if (!named.some((each) => each.id === id)) return report({ error: "name-differs" });
    await api("DELETE /api/patients/{id}", { id });
    forgetDraftsAbout(id);
    go("#/patients");
  };
  const askToErase = () =>
    fill(
      confirmation,
      form(
        erase,
        notice("warning", h("p", {}, who(patient)), t("erase.warning")),
        copies.some(({ peer }) => peer !== "clinic") && notice("warning", t("erase.everywhere")),
        textField(t("erase.type-name"), typed, "name", { required: true }),
        actions(
          button(t("cancel"), () => fill(confirmation)),
          h("button", { type: "submit", class: "danger" }, t("erase.confirm")),
        ),
      ),
    )
      .querySelector("input")
      ?.focus();
  return card(
    t("patient.record"),
    h("p", "muted", t("patient.record-hint")),
    actions(
      linkButton(t("patient.export"), `/api/patients/${id}/export.zip`),
      button(t(patient.archived ? "patient.unarchive" : "patient.archive"), archive),
      button(t("erase"), askToErase),
    ),
    confirmation,
  );
}
