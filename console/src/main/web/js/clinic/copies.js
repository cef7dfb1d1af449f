/** @import {Me, PatientDetails} from "../types.js" */
import { api } from "../core/api.js";
import { h } from "../core/dom.js";
import { go } from "../core/navigation.js";
import { t } from "../core/text.js";
import { actions, button, card, table } from "../core/widgets.js";
import { deviceName, deviceState, pairingCode, revoking, sendingByHand } from "./devices.js";

/** @param {PatientDetails} details */
export function homeDeviceOf({ copies }) {
  return copies.find(({ peer }) => peer === "home");
}

/**
 * @param {PatientDetails} details
 * @param {Me} me
 */
export function homeDeviceCard(details, me) {
  const device = homeDeviceOf(details);
  if (device)
    return card(
      t("home-device"),
      pairingCode(device, me) || deviceState(device),
      actions(revoking(device), sendingByHand(device)),
    );
  const { id, practice, copies } = details;
  if (me.home_device || !practice.terms) return undefined;
  const pair = () => api("POST /api/patients/{id}/home-device", { id }).then(() => go());
  // Each would count the day's dose by itself, and the hub may have paired one already.
  return copies.some(({ peer }) => peer === "hub")
    ? h("p", "muted", t("home-device.at-hub"))
    : h(
        "div",
        "card spread",
        h("p", {}, t("home-device.none")),
        button(t("home-device.pair"), pair),
      );
}

/**
 * At a hub: which stations have this patient, and a way to give another one a copy.
 * @param {PatientDetails} details
 */
export async function stationsCard({ id, copies }) {
  const stations = (await api("GET /api/links")).filter(
    ({ peer, revoked }) => peer === "station" && !revoked,
  );
  /** @param {string} link */
  const send = (link) => () =>
    api("PUT /api/links/{device}/patients/{id}", { device: link, id }).then(() => go());
  return (
    stations.length > 0 &&
    card(
      t("copies"),
      table(
        [t("devices.device"), ""],
        stations.map((station) => [
          deviceName(station),
          copies.some((copy) => copy.id === station.id)
            ? t("copies.has")
            : button(t("copies.send"), send(station.id), "quiet"),
        ]),
      ),
    )
  );
}
