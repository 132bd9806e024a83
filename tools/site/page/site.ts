// Runs in the head of every page, so that the chosen scheme is set before the first paint.
import { load } from "./parts.ts"
import { setUpSearch } from "./search.ts"
import { withStorage } from "./storage.ts"

const { dataset } = document.documentElement

function switchScheme(): void {
  const isDark = dataset.scheme
    ? dataset.scheme === "dark"
    : matchMedia("(prefers-color-scheme: dark)").matches
  dataset.scheme = isDark ? "light" : "dark"
  withStorage((storage) => storage.setItem("scheme", dataset.scheme!))
}

function setUpExample(example: HTMLElement): void {
  const actions = example.querySelector<HTMLElement>(".actions")!
  const open = async (action?: string): Promise<void> => {
    actions.inert = true
    try {
      ;(await load("playground"))(example, action)
    } finally {
      actions.inert = false
    }
  }
  for (const button of actions.querySelectorAll("button")) button.onclick = () => open(button.dataset.action)
  if (example.closest("[data-open]")) void open()
}

withStorage((storage) => (dataset.scheme = storage.getItem("scheme") ?? ""))

addEventListener("DOMContentLoaded", () => {
  const menu = document.getElementById("menu")!
  menu.onclick = () => (menu.ariaExpanded = String(menu.ariaExpanded !== "true"))
  document.getElementById("scheme")!.onclick = switchScheme
  const pages = document.getElementById("pages")!
  pages.scrollTop = pages.querySelector<HTMLElement>("[aria-current]")!.offsetTop - innerHeight * 0.7
  document.querySelectorAll<HTMLElement>(".example").forEach(setUpExample)
  setUpSearch()
})
