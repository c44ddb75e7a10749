import "@fontsource/jersey-10/400.css";
import "@fontsource/unifont/400.css";
import { startComposing } from "./compose.js";
import { byId } from "./dom.js";
import { startFiles } from "./files/page.js";

const VIEWS = ["message", "files"];

function showView(chosen: string): void {
  for (const view of VIEWS) {
    byId(view).hidden = view !== chosen;
    byId(`show-${view}`).ariaPressed = String(view === chosen);
  }
  byId("share").hidden = chosen !== "message";
}

function setTheme(isLight: boolean): void {
  document.documentElement.className = isLight ? "light" : "dark";
  byId("theme").ariaPressed = String(isLight);
}

for (const view of VIEWS) byId(`show-${view}`).addEventListener("click", () => showView(view));
byId("theme").addEventListener("click", () => setTheme(byId("theme").ariaPressed !== "true"));
setTheme(matchMedia("(prefers-color-scheme: light)").matches);
startComposing();
startFiles(() => showView("files"));
