/** @import {DeviceDetails, ExchangeImported, StickEntry} from "../types.js" */
import { api, download } from "../core/api.js";
import { ask } from "../core/ask.js";
import { fill, h } from "../core/dom.js";
import { link } from "../core/link.js";
import { changeLogin } from "../core/navigation.js";
import { t } from "../core/text.js";
import { who } from "../core/who.js";
import {
  actions,
  attempt,
  button,
  card,
  icon,
  linkButton,
  notice,
  tellOnNextScreen,
} from "../core/widgets.js";
import { showDeviceAgain } from "../clinic/uplink.js";
import { problemText } from "../core/problems.js";

/**
 * @param {DeviceDetails} device
 * @param {boolean} paired with its hub or clinic, by a code
 */
export function files(device, paired) {
  const outcome = h("div", { class: "stack", role: "status" });
  /** @param {(pair?: string) => Promise<ExchangeImported>} send */
  const take = async (send, pair = "") => {
    fill(outcome, link.inUse && notice("info", t("waits-for-robot")));
    const result = await send(pair || undefined);
    const values = { name: result.name, count: result.new_sessions };
    if (result.outcome === "needs-pairing") {
      fill(
        outcome,
        notice(
          "warning",
          t("import.needs-pairing", values),
          h("code", "figure", result.fingerprint),
          result.plan && t("import.becomes-home"),
        ),
        actions(
          button(t("cancel"), () => fill(outcome)),
          button(t("import.pair"), () => take(send, result.fingerprint), "primary"),
        ),
      );
    } else {
      fill(
        outcome,
        notice("good", t(`import.${result.outcome}`, values)),
        actions(
          linkButton(
            t("import.open"),
            `#/patient/${result.patient}/${result.outcome === "results-taken" ? "sessions" : "practice"}`,
          ),
        ),
      );
    }
  };
  /** @param {StickEntry} entry */
  const offer = ({ file, plan, own, patient }) => {
    const words = [
      h("span", {}, t(plan ? "import.plan" : "import.results")),
      patient ? who(patient) : h("bdi", {}, file),
    ];
    return own
      ? h("p", "muted stick-file", words, t("import.own"))
      : button(
          words,
          () => take((pair) => api("POST /api/stick/import", { body: { file, pair } })),
          "stick-file",
        );
  };
  const readStick = async () => {
    fill(outcome, link.inUse && notice("info", t("waits-for-robot")));
    const { from, refused } = await api("POST /api/stick/letters");
    const entries = await api("GET /api/stick/entries");
    const notices = [
      from.length > 0 && notice("good", t("import.letters", { count: from.length })),
      refused && notice("warning", problemText(refused)),
    ].filter(Boolean);
    if (from.length && !refused && !entries.length)
      return tellTaken(t("import.letters", { count: from.length }));
    fill(
      outcome,
      notices,
      entries.map(offer),
      !notices.length && !entries.length && notice("info", t("import.empty-stick")),
    );
  };
  /** @param {File} file */
  const upload = async (file) => {
    if (!file.name.toLowerCase().endsWith(".carpus-letter"))
      return take((pair) => api("POST /api/import", { pair, body: file }));
    await api("POST /api/letters", { body: file });
    tellTaken(t("import.letter"));
  };
  const picker = h("input", {
    type: "file",
    hidden: true,
    accept: ".carpus-letter,.carpus-plan,.carpus-results",
    change: () => {
      const file = picker.files?.[0];
      picker.value = "";
      if (file) attempt(() => upload(file));
    },
  });
  const leaveHome = async () => {
    const id = device.home_patient ?? "";
    const { unconfirmed_sessions: count } = await api("GET /api/device");
    const sure = await ask({
      question: t("device.leave-ask"),
      patient: (await api("GET /api/patients/{id}", { id })).patient,
      detail: [
        h("p", {}, t("device.leave-detail")),
        count > 0 && notice("warning", t("device.leave-unsent", { count })),
      ],
      yes: t("device.leave-yes"),
    });
    if (!sure) return;
    await api("DELETE /api/home");
    changeLogin("#/device");
  };
  return card(
    t("device.files"),
    h("p", "muted", t(device.home_patient ? "device.is-home" : "device.files-hint")),
    actions(
      button([icon("stick"), t("import.from-stick")], readStick),
      button(t("import.from-file"), () => picker.click()),
      picker,
    ),
    outcome,
    device.home_patient &&
      actions(
        !paired && button(t("device.results"), () => download("POST /api/home/results-file")),
        button(t("device.leave-home"), leaveHome),
      ),
  );
}

/** @param {string} words */
function tellTaken(words) {
  tellOnNextScreen("good", words);
  showDeviceAgain();
}
