export { flowWithLifecycle } from "./flowWithLifecycle.ts"
export { Lifecycle, type LifecycleObserver, type LifecycleOwner } from "./Lifecycle.ts"
export { LifecycleRegistry } from "./LifecycleRegistry.ts"
export {
  networkBoundResource,
  type NetworkBoundResourceOptions,
  type Resource,
} from "./networkBoundResource.ts"
export { type Pipeline, pipeline, type StageOptions } from "./pipeline.ts"
export { Result } from "./Result.ts"
export { suspendRunCatching } from "./suspendRunCatching.ts"
export { type AutoCloseable, ViewModel } from "./ViewModel.ts"
