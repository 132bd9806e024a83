// Import this before React, which looks for a document as it loads.
import { Window } from "happy-dom"

const window = new Window()
Object.assign(globalThis, {
  window,
  document: window.document,
  addEventListener: window.addEventListener.bind(window),
  IS_REACT_ACT_ENVIRONMENT: true,
})
