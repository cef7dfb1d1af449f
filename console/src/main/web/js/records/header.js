/** @import {Context} from "../core/navigation.js" */
import { h, set } from "../core/dom.js";
import { link, onFrame } from "../core/link.js";
import { lock } from "../core/lock.js";
import { t } from "../core/text.js";
import { button, icon, linkButton, tag } from "../core/widgets.js";

export function brand() {
  return h("span", "brand", h("img", { src: "/icon.svg", alt: "" }), t("product"));
}

/**
 * @param {Context} context
 * @param {string} screen the name of the one that is open
 */
export function header({ me, signal }, screen) {
  const toVisit = linkButton([icon("play"), t("nav.session")], "#/visit", "primary");
  onFrame(() => set(toVisit, { hidden: !link.inUse || screen === "visit" }), signal);
  const open = screen || (me.hub ? "attention" : "patients");
  const links = ["attention", "patients", "device"].map((name) =>
    h(
      "a",
      { href: `#/${name}`, "aria-current": open === name && "page" },
      t(name === "device" && me.hub ? "nav.hub" : `nav.${name}`),
    ),
  );
  return h(
    "header",
    "top",
    brand(),
    me.simulated && tag(t(me.demo ? "nav.demo" : "nav.simulated"), "warning"),
    h(
      "nav",
      { "aria-label": t("nav") },
      toVisit,
      links,
      !me.demo && button([icon("lock"), t("nav.lock")], lock, "quiet"),
    ),
  );
}
