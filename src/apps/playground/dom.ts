/** An element with text or other elements in it. A string is only ever text. */
export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  className = "",
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const made = document.createElement(name);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function button(label: string, onClick?: () => void): HTMLButtonElement {
  return Object.assign(element("button", "", label), { type: "button", onclick: onClick ?? null });
}

export const byId = <Kind extends HTMLElement = HTMLElement>(id: string): Kind => document.getElementById(id) as Kind;

const FEEDBACK_MS = 1200;

export function copyOnClick(button: HTMLButtonElement, text: () => string): void {
  const label = button.textContent;
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text());
      button.textContent = "Copied";
    } catch {
      button.textContent = "Not allowed to copy";
    }
    setTimeout(() => (button.textContent = label), FEEDBACK_MS);
  }
  button.addEventListener("click", () => void copy());
}
