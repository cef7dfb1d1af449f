/** @import {Context} from "../core/navigation.js" */
/** @import {AttentionList, Concern, ConcernsListed} from "../types.js" */
import { api } from "../core/api.js";
import { fill, h } from "../core/dom.js";
import { go } from "../core/navigation.js";
import { poll } from "../core/polling.js";
import { settleAgain } from "../core/taps.js";
import { day, moment, t } from "../core/text.js";
import { who } from "../core/who.js";
import { button, card, linkButton, notice, pagedTable, table, tag } from "../core/widgets.js";
import { deviceName, deviceState } from "./devices.js";

/** These are about harm, and stand out. */
const URGENT = ["locked", "adverse-event", "rising-pain"];

/** @param {Context} context */
export async function attentionScreen({ signal }) {
  const lists = h("div", "stack");
  /** @param {AttentionList} attention */
  const show = ({ patients, devices, device_count: count }) =>
    fill(
      lists,
      h(
        "div",
        "card list attention",
        patients.total
          ? pagedTable([t("attention.who"), t("attention.why"), ""], patients.first, cells)
          : h("p", "empty", t("attention.none")),
      ),
      more(patients.total - patients.first.length),
      count > 0 &&
        card(
          t("attention.devices"),
          table(
            [t("devices.device"), t("devices.state")],
            devices.map((device) => [deviceName(device), deviceState(device)]),
          ),
          more(count - devices.length),
        ),
    );
  const first = await api("GET /api/attention", {});
  show(first);
  poll(
    () => api("GET /api/attention", { polled: "1" }),
    first,
    (attention) => {
      show(attention);
      settleAgain();
    },
    signal,
  );
  return h("main", {}, h("div", "title", h("h1", {}, t("attention"))), lists);
}

/** @param {number} count */
function more(count) {
  return count > 0 && notice("info", t("attention.more", { count }));
}

/** @param {ConcernsListed} listed */
function cells(listed) {
  const { patient: id, mark, concern } = listed;
  const dismiss = async () => {
    await api("DELETE /api/patients/{id}/concerns/{mark}", { id, mark });
    go();
  };
  return [
    h("a", { class: "name", href: `#/patient/${id}` }, who(listed)),
    h(
      "div",
      "byline",
      tag(t(`concern.${concern.kind}`), URGENT.includes(concern.kind) ? "warning" : ""),
      h("span", {}, reason(concern)),
    ),
    h(
      "div",
      "actions",
      listed.may_be_dismissed && button(t("attention.dismiss"), dismiss, "quiet"),
      linkButton(t("attention.look"), place(id, concern)),
    ),
  ];
}

/** @param {Concern} concern */
function reason({ kind, at_ms, locks, pain: [from, to] }) {
  return [
    locks.map((lock) => `${t(`lock.${lock}`)} `),
    t(`concern.${kind}.why`, { when: moment(at_ms), day: day(at_ms), from, to }),
  ];
}

/**
 * Where a therapist can do something about it.
 * @param {string} id
 * @param {Concern} concern
 */
function place(id, { kind, session }) {
  if (kind === "locked" || kind === "edited-apart") return `#/patient/${id}`;
  return session ? `#/session/${session}` : `#/patient/${id}/practice`;
}
