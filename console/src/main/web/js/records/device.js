/** @import {Context} from "../core/navigation.js" */
/** @import {DeviceDetails} from "../types.js" */
import { api } from "../core/api.js";
import { ask } from "../core/ask.js";
import { h } from "../core/dom.js";
import { textField } from "../core/fields.js";
import { changeLogin, go } from "../core/navigation.js";
import { t } from "../core/text.js";
import { actions, button, card, facts, form, report, tellOnNextScreen } from "../core/widgets.js";
import { auditTable } from "./audit.js";
import { files } from "./files.js";
import { NEW_PASSWORD } from "./login.js";
import { devicesCard } from "../clinic/devices.js";
import { uplinkCard } from "../clinic/uplink.js";

/** @param {Context} context */
export async function deviceScreen({ me }) {
  const device = await api("GET /api/device");
  const devices = await api("GET /api/links");
  const uplink = !me.hub && (await api("GET /api/uplink"));
  const becomeScreen = async () => {
    await api("POST /api/hand-over", { body: {} });
    changeLogin("#/");
  };
  return h(
    "main",
    {},
    h("div", "title", h("h1", {}, t(me.hub ? "nav.hub" : "nav.device"))),
    devicesCard(devices, me),
    h(
      "div",
      "columns",
      uplink && uplinkCard(uplink),
      files(device, Boolean(uplink && uplink.link)),
      card(
        t("device.about"),
        facts([
          !me.hub && [t("device.rig"), device.devices],
          !me.hub && [
            t("device.alone"),
            t(device.robot_with_stop ? "device.alone-robot" : "device.alone-screen"),
          ],
          [t("device.fingerprint"), h("code", {}, device.fingerprint)],
          [t("device.version"), device.version],
        ]),
        h("p", "muted", t("not-certified")),
        !me.hub && actions(button(t("device.become-screen"), becomeScreen)),
      ),
      !me.demo && [accounts(device, me.id), password()],
    ),
    device.audit.length > 0 && h("div", "card list", auditTable(device.audit)),
  );
}

/**
 * @param {DeviceDetails} device
 * @param {string} own
 */
function accounts(device, own) {
  const added = { name: "", password: "", again: "" };
  const add = async () => {
    const { again, ...body } = added;
    if (again !== body.password) return report({ error: "passwords-differ" });
    await api("POST /api/accounts", { body });
    go();
  };
  return card(
    t("accounts"),
    facts(
      device.accounts.map((name) => [
        name,
        name === own ? t("accounts.you") : button(t("remove"), () => removeAccount(name), "quiet"),
      ]),
    ),
    form(
      add,
      textField(t("accounts.name"), added, "name", { required: true, maxlength: 60 }),
      textField(t("accounts.password"), added, "password", NEW_PASSWORD),
      textField(t("accounts.again"), added, "again", NEW_PASSWORD),
      actions(h("button", { type: "submit" }, t("accounts.add"))),
    ),
  );
}

/** @param {string} name */
async function removeAccount(name) {
  const question = t("accounts.remove-ask", { name });
  if (
    !(await ask({ question, detail: t("accounts.remove-detail"), yes: t("accounts.remove-yes") }))
  )
    return;
  await api("DELETE /api/accounts/{name}", { name });
  go();
}

function password() {
  const change = { password: "", new_password: "", again: "" };
  const save = async () => {
    const { again, ...body } = change;
    if (again !== body.new_password) return report({ error: "passwords-differ" });
    await api("PUT /api/password", { body });
    tellOnNextScreen("good", t("password.changed"));
    changeLogin("#/device");
  };
  return card(
    t("password"),
    form(
      save,
      textField(t("password.current"), change, "password", {
        type: "password",
        required: true,
        autocomplete: "current-password",
      }),
      textField(t("password.new"), change, "new_password", NEW_PASSWORD),
      textField(t("password.again"), change, "again", NEW_PASSWORD),
      actions(h("button", { type: "submit" }, t("password.change"))),
    ),
  );
}
