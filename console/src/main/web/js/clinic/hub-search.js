/** @import {PatientsListed} from "../types.js" */
import { api } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { go } from "../core/navigation.js";
import { day, t } from "../core/text.js";
import { who } from "../core/who.js";
import { actions, button, card, table, tag } from "../core/widgets.js";

/**
 * Finds a patient who has been treated on another station, and brings their record here.
 * @param {string} text
 */
export function hubSearch(text) {
  const element = h("div");
  const search = async () => {
    const found = await api("POST /api/uplink/search", { body: { text } });
    fill(
      element,
      card(
        t("hub-search"),
        found.length
          ? table([t("patient.name"), t("patients.last"), ""], found.map(cells))
          : h("p", "muted", t("hub-search.none")),
      ),
    );
  };
  return fill(element, actions(button(t("hub-search.ask"), search)));
}

/** @param {PatientsListed} patient */
function cells(patient) {
  const { id, last_session_ms: lastMs } = patient;
  const bring = () =>
    api("PUT /api/uplink/patients/{id}", { id }).then(() => go(`#/patient/${id}`));
  return [
    [who(patient), " ", patient.archived && tag(t("patients.archived"))],
    lastMs ? day(lastMs) : t("patients.never"),
    button(t("hub-search.bring"), bring),
  ];
}
