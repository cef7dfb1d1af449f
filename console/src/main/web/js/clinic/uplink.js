/** @import {Uplink} from "../types.js" */
import { api, isRefusal } from "../core/api.js";
import { ask } from "../core/ask.js";
import { h } from "../core/dom.js";
import { textField } from "../core/fields.js";
import { changeLogin } from "../core/navigation.js";
import { t } from "../core/text.js";
import {
  actions,
  button,
  card,
  form,
  notice,
  submitButton,
  tellOnNextScreen,
} from "../core/widgets.js";
import { deviceState, sendingByHand } from "./devices.js";
import { problemText } from "../core/problems.js";

/** Pairing can change what kind of device this is, so the page starts afresh. */
export function showDeviceAgain() {
  changeLogin("#/device");
}

/**
 * This device's own hub or clinic.
 * @param {Uplink} uplink
 */
export function uplinkCard({ link, addresses, failure }) {
  if (link?.heard_ms === undefined) return card(t("uplink"), joining(Boolean(link)));
  const typed = { address: addresses.join(" ") };
  const move = async () => {
    await api("PUT /api/uplink/address", { body: { address: typed.address ?? "" } });
    if (typed.address?.trim()) await api("POST /api/uplink/exchange");
    showDeviceAgain();
  };
  const leave = async () => {
    const waiting = (await api("GET /api/uplink")).link?.waiting ?? 0;
    const sure = await ask({
      question: t("uplink.leave-ask"),
      detail: [
        h("p", {}, t("uplink.leave-detail")),
        waiting > 0 && notice("warning", t("devices.waiting", { count: waiting })),
      ],
      yes: t("uplink.leave-yes"),
    });
    if (sure) await api("DELETE /api/uplink").then(showDeviceAgain);
  };
  return card(
    t("uplink"),
    failure
      ? notice("warning", t(`error.${failure}`))
      : notice("good", t(link.patient ? "uplink.is-home" : "uplink.is-station")),
    deviceState(link),
    form(
      move,
      textField(t("uplink.address"), typed, "address", { dir: "ltr" }),
      actions(button(t("uplink.leave"), leave, "quiet"), submitButton(t("uplink.exchange"))),
    ),
    (failure || !addresses.length) && actions(sendingByHand(link)),
  );
}

/** @param {boolean} awaiting a code has been typed, and its first letter has not come */
function joining(awaiting) {
  const body = { code: "", address: undefined };
  const join = async () => {
    const { addresses } = await api("POST /api/uplink", { body });
    if (!addresses.length) await readStick();
    showDeviceAgain();
  };
  return form(
    join,
    awaiting ? notice("warning", t("uplink.awaiting")) : h("p", "muted", t("uplink.hint")),
    textField(t("uplink.code"), body, "code", { required: true, dir: "ltr", maxlength: 40 }),
    textField(t("uplink.address"), body, "address", { dir: "ltr" }),
    actions(submitButton(t("uplink.pair"))),
  );
}

/** The stick may come later, or the letter as a file. */
async function readStick() {
  try {
    const { refused } = await api("POST /api/stick/letters");
    if (refused) tellOnNextScreen("warning", problemText(refused));
  } catch (error) {
    if (!isRefusal(error, "no-stick")) throw error;
  }
}
