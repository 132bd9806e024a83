import {
  async,
  awaitAll,
  awaitCancellation,
  cancel,
  type CancellableContinuation,
  CancellationException,
  CompletableDeferred,
  type CompletableJob,
  type Continuation,
  type CoroutineContext,
  CoroutineExceptionHandler,
  CoroutineName,
  CoroutineScope,
  coroutineScope,
  currentCoroutineContext,
  type Deferred,
  delay,
  Dispatchers,
  type DisposableHandle,
  EmptyCoroutineContext,
  ensureActive,
  isActive,
  Job,
  joinAll,
  launch,
  NonCancellable,
  SupervisorJob,
  supervisorScope,
  type Suspend,
  suspendCancellableCoroutine,
  suspendCoroutine,
  withContext,
  withTimeout,
  withTimeoutOrNull,
  yieldNow,
} from "korou"
import type { Node } from "../program.ts"
import type { Actions, Env, Statements } from "./Env.ts"
import { exceptionOf, type World } from "./World.ts"

/** A job's three flags as one digit. */
export function stateOf(job: Job): number {
  return (job.isActive ? 1 : 0) + (job.isCancelled ? 2 : 0) + (job.isCompleted ? 4 : 0)
}

/** Lets statements refer to the scope of the block of `node`, and to its job. */
export function enter(node: Node, world: World, scope: CoroutineScope): void {
  world.define(node, scope, "scope")
  world.define(node, scope.coroutineContext.job, "job")
}

/** The scope that `node` names, or else one made of the running coroutine's context. */
export function scopeOf(node: Node, { world }: Env): CoroutineScope {
  return world.targets<CoroutineScope>(node)[0] ?? CoroutineScope(currentCoroutineContext())
}

/** The builder `name` of that scope, or the `free` function where Kotlin's call has an implicit receiver. */
export function builderOf<Name extends "launch" | "async" | "produce" | "actor">(
  node: Node,
  env: Env,
  name: Name,
  free: CoroutineScope[Name],
): CoroutineScope[Name] {
  return node.mode === "lexical" ? free : scopeOf(node, env)[name]
}

/** The context that `node` passes. */
export function contextOf(node: Node, env: Env): CoroutineContext {
  return (node.context ?? [])
    .filter((element) => env.begin(element))
    .reduce<CoroutineContext>(
      (sum, element) => sum.plus(elements[element.op]!(element, env)),
      EmptyCoroutineContext,
    )
}

const elements: Record<string, (node: Node, env: Env) => CoroutineContext> = {
  firstDispatcher: (_, { world }) => world.first,
  secondDispatcher: (_, { world }) => world.second,
  limitedParallelism: (node, { world }) => world.limited[node.count!]!,
  UnconfinedTestDispatcher: (_, { world }) => world.unconfined,
  "Dispatchers.Unconfined": () => Dispatchers.Unconfined,
  "Dispatchers.Main": () => Dispatchers.Main,
  NonCancellable: () => NonCancellable,
  jobAsContext: (node, { world }) => world.target<Job>(node),
  CoroutineName: (node) => CoroutineName(`n${node.id}`),
  CoroutineExceptionHandler: (node, env) =>
    CoroutineExceptionHandler((_, failure) => env.handle(node, failure)),
}

function* runBlock(node: Node, env: Env, scope: CoroutineScope): Suspend<number> {
  enter(node, env.world, scope)
  yield* env.visit(node)
  return node.id
}

const blockOf = (node: Node, env: Env) => (scope: CoroutineScope) => runBlock(node, env, scope)
const parentOf = (node: Node, world: World): Job | undefined => world.targets<Job>(node)[0]

/** What can be done to jobs and continuations without suspending. */
export const jobActions: Actions = {
  throw(node) {
    throw exceptionOf(node)
  },
  Job: (node, { world }) => world.define(node, Job(parentOf(node, world)), "job", "completable"),
  SupervisorJob: (node, { world }) =>
    world.define(node, SupervisorJob(parentOf(node, world)), "job", "completable"),
  CompletableDeferred: (node, { world }) =>
    world.define(node, CompletableDeferred(parentOf(node, world)), "job", "deferred", "promise"),
  CoroutineScope: (node, env) =>
    enter(node, env.world, CoroutineScope([env.world.first, contextOf(node, env)])),
  cancel: (node, { world }) =>
    world.target<Job>(node).cancel(node.mode ? new CancellationException(`c${node.id}`) : null),
  cancelChildren: (node, { world }) => world.target<Job>(node).cancelChildren(),
  start: (node, { world }) => world.target<Job>(node).start(),
  state(node, { world }) {
    const job = world.target<Job>(node)
    return [stateOf(job), job.parent !== null, job.children.map(stateOf)]
  },
  getCompleted: (node, { world }) => world.target<Deferred<number>>(node).getCompleted(),
  completeJob(node, { world }) {
    const job = world.target<CompletableJob>(node)
    return node.mode ? job.completeExceptionally(exceptionOf(node)) : job.complete()
  },
  completeDeferred(node, { world }) {
    const deferred = world.target<CompletableDeferred<number>>(node)
    return node.mode ? deferred.completeExceptionally(exceptionOf(node)) : deferred.complete(node.id)
  },
  invokeOnCompletion(node, env) {
    const handle = env.world.target<Job>(node).invokeOnCompletion((cause) => env.handle(node, cause))
    env.world.define(node, handle, "handle")
  },
  dispose: (node, { world }) => world.target<DisposableHandle>(node).dispose(),
  resume(node, { world }) {
    const continuation = world.target<Continuation<number>>(node)
    return node.mode ? continuation.resumeWithException(exceptionOf(node)) : continuation.resume(node.id)
  },
  resumeOrRelease: (node, env) =>
    env.world
      .target<CancellableContinuation<number>>(node)
      .resume(node.id, (cause) => env.handle(node, cause)),
  cancelContinuation: (node, { world }) =>
    world.target<CancellableContinuation<number>>(node).cancel(node.mode && exceptionOf(node)),
}

/** Builders, scope functions, waits and control flow. */
export const jobStatements: Statements = {
  delay: (node) => delay(node.ms!),
  yield: () => yieldNow(),
  awaitCancellation: () => awaitCancellation(),
  *ensureActive() {
    ensureActive()
  },
  *cancelScope(node) {
    cancel(node.mode ? new CancellationException(`c${node.id}`) : null)
  },
  *inspectContext() {
    return [isActive(), currentCoroutineContext().get(CoroutineName)?.name ?? null]
  },
  *repeat(node, env) {
    for (let round = 0; round < node.count!; round++) yield* env.run(node.body)
  },
  *try(node, env) {
    try {
      yield* env.run(node.body)
    } catch (failure) {
      if (node.catch === undefined) throw failure
      yield* env.run(node.catch)
      if (node.mode === "rethrow") throw failure
    } finally {
      yield* env.run(node.finally)
    }
  },
  *launch(node, env) {
    const builder = builderOf(node, env, "launch", launch)
    env.world.define(
      node,
      builder({ context: contextOf(node, env), start: node.start }, blockOf(node, env)),
      "job",
    )
  },
  *async(node, env) {
    const builder = builderOf(node, env, "async", async)
    const deferred = builder({ context: contextOf(node, env), start: node.start }, blockOf(node, env))
    env.world.define(node, deferred, "job", "deferred")
  },
  coroutineScope: (node, env) => coroutineScope(blockOf(node, env)),
  supervisorScope: (node, env) => supervisorScope(blockOf(node, env)),
  withContext: (node, env) => withContext(contextOf(node, env), blockOf(node, env)),
  withTimeout: (node, env) => withTimeout(node.ms!, blockOf(node, env)),
  withTimeoutOrNull: (node, env) => withTimeoutOrNull(node.ms!, blockOf(node, env)),
  join: (node, { world }) => world.target<Job>(node).join(),
  cancelAndJoin: (node, { world }) => world.target<Job>(node).cancelAndJoin(),
  joinAll: (node, { world }) => joinAll(world.targets<Job>(node)),
  await: (node, { world }) => world.target<Deferred<number>>(node).await(),
  awaitAll: (node, { world }) => awaitAll(world.targets<Deferred<number>>(node)),
  suspendCoroutine: (node, env) =>
    suspendCoroutine<number>((continuation) => {
      env.world.define(node, continuation, "continuation")
      env.handle(node)
    }),
  suspendCancellableCoroutine: (node, env) =>
    suspendCancellableCoroutine<number>((continuation) => {
      env.world.define(node, continuation, "continuation", "cancellable")
      continuation.invokeOnCancellation((cause) => env.world.note(node, "cancelled", cause))
      env.handle(node)
    }),
}
