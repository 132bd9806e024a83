/** A page of the reference. */
export interface Concept {
  readonly title: string
  readonly summary: string
  /** The files whose exports it lists. An export goes to the last concept that matches. */
  readonly files: RegExp
}

/** In reading order. Each package's first concept matches all of it, so a new file needs no entry here. */
export const concepts: readonly Concept[] = [
  { title: "Coroutines and scopes", summary: "Start coroutines, and wait for them.", files: /^core\// },
  {
    title: "Jobs",
    summary: "The handle of a coroutine: its state, its result and its children.",
    files: /^core\/(job\/|standard\/completedDeferred)/,
  },
  {
    title: "Cancellation and time",
    summary: "Wait, give way, time out and stop.",
    files: /^core\/(delay|yieldNow|withTimeout|job\/NonCancellable|standard\/(cancel|measureTimeMillis))/,
  },
  {
    title: "Contexts and dispatchers",
    summary: "What a coroutine carries, and where it runs.",
    files: /^core\/(context\/|dispatch\/|withContext)/,
  },
  {
    title: "Promises, callbacks and Effect",
    summary: "Call other code, with cancellation.",
    files: /^core\/(promises\/|Continuation|toEffect)/,
  },
  {
    title: "Exceptions and checks",
    summary: "What Korou throws, and preconditions of your own.",
    files: /^core\/(support\/|standard\/preconditions)/,
  },
  {
    title: "Blocks and calls",
    summary: "The types of suspending code, and helpers for writing it.",
    files: /^core\/(suspension\/|standard\/(invoke|range))/,
  },
  { title: "Channels", summary: "Queues between coroutines.", files: /^channels\// },
  {
    title: "Select",
    summary: "Wait for the first of several things.",
    files: /^channels\/select\/|SelectClause$/,
  },
  { title: "Locks", summary: "Take turns at shared state.", files: /^channels\/sync\// },
  { title: "Making flows", summary: "Values that arrive over time.", files: /^flow\// },
  { title: "Flow operators", summary: "From a flow to a flow.", files: /^flow\/operators\// },
  {
    title: "Collecting flows",
    summary: "Run a flow, for its elements or for one result.",
    files: /^flow\/(terminal\/|interop\/)/,
  },
  {
    title: "Hot flows",
    summary: "Events and state with many subscribers.",
    files: /^flow\/(hot\/|SharedFlow|StateFlow|operators\/Share)/,
  },
  { title: "Servers and workers", summary: "Requests, shutdown and threads.", files: /^(node|http)\// },
  { title: "Testing", summary: "Virtual time, flow assertions and exploration.", files: /^test\// },
  { title: "Debugging", summary: "See what every coroutine is doing.", files: /^debug\// },
  { title: "Patterns", summary: "Pipelines, resources and life cycles.", files: /^patterns\// },
  { title: "React", summary: "Hooks for scopes, flows and state.", files: /^react\// },
  { title: "Cluster", summary: "Entities and singletons on many machines.", files: /^(cluster|remote)\// },
  { title: "Lint", summary: "The plugin for ESLint and oxlint.", files: /^lint\// },
]
