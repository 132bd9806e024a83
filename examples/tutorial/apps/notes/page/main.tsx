import { Component, type ReactNode, StrictMode } from "react"
import { createRoot } from "react-dom/client"
import { NotesPage } from "./NotesPage.tsx"

/** Where a coroutine's failure ends up, if nothing expected it. */
class Boundary extends Component<{ children: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false }

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true }
  }

  override render(): ReactNode {
    if (!this.state.hasFailed) return this.props.children
    return (
      <p className="empty" role="alert">
        Something went wrong. <a href="/">Reload the page</a>.
      </p>
    )
  }
}

createRoot(document.querySelector("#root") as HTMLElement).render(
  <StrictMode>
    <Boundary>
      <NotesPage />
    </Boundary>
  </StrictMode>,
)
