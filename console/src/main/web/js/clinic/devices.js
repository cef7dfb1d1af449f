/** @import {LinkFacts, Me} from "../types.js" */
import { api, download } from "../core/api.js";
import { ask } from "../core/ask.js";
import { h } from "../core/dom.js";
import { textField } from "../core/fields.js";
import { go } from "../core/navigation.js";
import { moment, t } from "../core/text.js";
import { who } from "../core/who.js";
import { actions, button, card, form, icon, notice, pagedTable, tell } from "../core/widgets.js";

/** @param {LinkFacts} device */
export function deviceName({ peer, name, patient, whose }) {
  if (peer === "station") return h("strong", { dir: "auto" }, name);
  if (peer !== "home") return t(peer === "hub" ? "devices.hub" : "devices.clinic");
  if (!whose) return t("devices.of-erased");
  const href = `#/patient/${patient}/practice`;
  return [t("devices.home"), " ", h("a", { class: "name", href }, who(whose))];
}

/** @param {LinkFacts} device */
export function deviceState({ revoked, heard_ms: heardMs, by_stick, waiting, problem }) {
  if (revoked) return t("devices.revoked");
  if (heardMs === undefined) return t("devices.not-paired");
  return [
    h(
      "p",
      {},
      t(by_stick ? "devices.heard-by-stick" : "devices.heard", { when: moment(heardMs) }),
      " ",
      waiting ? t("devices.waiting", { count: waiting }) : t("devices.up-to-date"),
    ),
    problem && notice("warning", t("devices.problem"), h("small", { lang: "en" }, problem)),
  ];
}

/**
 * What to type on the other device, until it has been.
 * @param {LinkFacts} device
 * @param {Me} me
 */
export function pairingCode({ code }, { hub }) {
  return (
    code &&
    notice(
      "info",
      h("p", {}, t(hub ? "devices.code-at-hub" : "devices.code", { address: location.origin })),
      h("code", "figure pairing-code", code),
    )
  );
}

/** @param {LinkFacts} device */
export function sendingByHand({ id: link }) {
  const toStick = async () => {
    await api("POST /api/links/{device}/letter-to-stick", { device: link });
    tell("good", t("devices.on-stick"));
  };
  return [
    button([icon("stick"), t("practice.to-stick")], toStick),
    button(t("devices.download"), () =>
      download("POST /api/links/{device}/letter", { device: link }),
    ),
  ];
}

/** @param {LinkFacts} device */
export function revoking({ id: link, name, whose, waiting }) {
  const revoke = async () => {
    const sure = await ask({
      question: name ? t("devices.revoke-ask", { name }) : t("devices.revoke-home-ask"),
      patient: whose,
      detail: [
        h("p", {}, t("devices.revoke-detail")),
        waiting > 0 && notice("warning", t("devices.waiting", { count: waiting })),
      ],
      yes: t("devices.revoke-yes"),
    });
    if (!sure) return;
    await api("DELETE /api/links/{device}", { device: link });
    go();
  };
  return button(t("devices.revoke"), revoke, "quiet");
}

/**
 * The devices that are paired with this one, stations first. Only a hub has stations.
 * @param {LinkFacts[]} devices
 * @param {Me} me
 */
export function devicesCard(devices, me) {
  const paired = devices.filter(({ revoked }) => !revoked);
  const ordered = ["station", "home"].flatMap((kind) => paired.filter(({ peer }) => peer === kind));
  const added = { name: "" };
  const add = () => api("POST /api/stations", { body: added }).then(() => go());
  return (
    (me.hub || paired.length > 0) &&
    card(
      t("devices"),
      paired.length
        ? pagedTable([t("devices.device"), t("devices.state"), ""], ordered, (device) => [
            deviceName(device),
            [deviceState(device), device.peer === "station" && pairingCode(device, me)],
            actions((device.by_stick || device.code) && sendingByHand(device), revoking(device)),
          ])
        : h("p", "muted", t("devices.none")),
      me.hub &&
        form(
          add,
          textField(t("devices.station-name"), added, "name", { required: true, maxlength: 60 }),
          actions(h("button", { type: "submit" }, t("devices.add-station"))),
        ),
    )
  );
}
