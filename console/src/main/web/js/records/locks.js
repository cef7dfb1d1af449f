/** @import {Locking, PatientDetails} from "../types.js" */
import { api } from "../core/api.js";
import { h } from "../core/dom.js";
import { go } from "../core/navigation.js";
import { moment, number, t } from "../core/text.js";
import { button, linkButton, notice } from "../core/widgets.js";
import { homeDeviceOf } from "../clinic/copies.js";

/**
 * When it happened, every reason, and the pain ratings.
 * @param {Locking} lock
 */
export function lockWords({ started_ms, reasons, pain_before: before, pain_after: after }) {
  return h(
    "span",
    {},
    reasons.map((reason) => [h("strong", {}, t(`lock.${reason}`)), " "]),
    before === undefined
      ? t("lock.when", { when: moment(started_ms) })
      : t("lock.when-and-pain", { when: moment(started_ms), before, after: number(after) }),
  );
}

/**
 * Why practice is locked. Each session is lifted by itself, after looking.
 * @param {PatientDetails} details
 */
export function lockNotices(details) {
  const { id, locks, sent_home } = details;
  /** @param {Locking} lock */
  const unlock = (lock) => async () => {
    await api("POST /api/patients/{id}/unlock", {
      id,
      body: { sessions: [lock.session], reasons: lock.reasons },
    });
    go();
  };
  return [
    ...locks.map((lock) =>
      notice(
        "warning",
        h(
          "div",
          "spread",
          lockWords(lock),
          linkButton(t("lock.look"), `#/session/${lock.session}`),
          button(t("lock.lift"), unlock(lock)),
        ),
      ),
    ),
    locks.length > 0 &&
      (homeDeviceOf(details)?.by_stick ?? sent_home) &&
      notice("info", t("lock.hint")),
  ];
}
