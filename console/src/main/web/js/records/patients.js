/** @import {PatientsListed} from "../types.js" */
import { api } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { checkbox } from "../core/fields.js";
import { go } from "../core/navigation.js";
import { day, t } from "../core/text.js";
import {
  actions,
  attempt,
  button,
  icon,
  linkButton,
  notice,
  pagedTable,
  tag,
} from "../core/widgets.js";
import { hubSearch } from "../clinic/hub-search.js";

/**
 * @param {string} patient
 * @param {"full" | "returning"} route
 * @param {import("../types.js").WristAxes} [axes] those of last time, if left out
 * @param {import("../types.js").Posture} [posture]
 */
export async function beginVisit(patient, route, axes, posture) {
  await api("POST /api/visit", { body: { patient, route, axes, posture } });
  go("#/visit");
}

export async function patientsScreen() {
  const patients = await api("GET /api/patients");
  const me = await api("GET /api/me");
  const list = h("div", "card list");
  const elsewhere = h("div");
  const search = h("input", {
    type: "search",
    placeholder: t("patients.search"),
    "aria-label": t("patients.search"),
    dir: "auto",
    input: () => attempt(find),
  });
  let found = patients;
  let archived = false;
  const archive = checkbox(t("patients.archived"), false, (checked) => {
    archived = checked;
    show();
  });
  const find = async () => {
    const text = search.value;
    const answer = await api("POST /api/patients/search", { body: { text } });
    if (text !== search.value) return;
    found = answer;
    show();
  };
  const show = () => {
    const shown = found.filter((patient) => patient.archived === archived);
    const others = found.length - shown.length;
    fill(
      elsewhere,
      me.calls_hub && !me.home_device && search.value.trim() !== "" && hubSearch(search.value),
    );
    fill(
      list,
      shown.length
        ? pagedTable(
            [t("patient.name"), t("patient.side"), t("patients.last"), ""],
            shown,
            (patient) => cells(patient, me.hub),
          )
        : h("p", "empty", t(patients.length ? "patients.no-match" : "patients.none")),
      others > 0 &&
        (search.value.trim() !== "" || !shown.length) &&
        actions(
          button(
            t(archived ? "patients.also-listed" : "patients.also-archived", { count: others }),
            () => archive.querySelector("input")?.click(),
          ),
        ),
    );
  };
  show();
  return h(
    "main",
    {},
    h(
      "div",
      "title",
      h("h1", {}, t("nav.patients")),
      search,
      archive,
      linkButton([icon("plus"), t("patients.add")], "#/new", "primary"),
    ),
    me.out_of_service && notice("warning", t("error.out-of-service")),
    list,
    elsewhere,
    patients.length > 0 &&
      !me.home_device &&
      actions(linkButton(t("study.export"), "/api/study.zip", "quiet")),
  );
}

/**
 * @param {PatientsListed} patient
 * @param {boolean} atHub
 */
function cells(patient, atHub) {
  return [
    [
      h("a", { class: "name", dir: "auto", href: `#/patient/${patient.id}` }, patient.name),
      patient.reference && h("bdi", "muted", patient.reference),
      patient.locked && tag(t("patients.locked"), "warning"),
    ],
    t(`side.${patient.side}`),
    patient.last_session_ms ? day(patient.last_session_ms) : t("patients.never"),
    !atHub &&
      !patient.archived &&
      button(t(patient.returning ? "visit.start" : "visit.first"), () =>
        beginVisit(patient.id, "returning"),
      ),
  ];
}
