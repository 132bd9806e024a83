import { DEADLINE, servingWith } from "./service.ts"

export const workloads = servingWith(async (id, call) => {
  const controllers: AbortController[] = []
  const start = (value: number) => {
    const controller = new AbortController()
    controllers.push(controller)
    return call(value, controller.signal)
  }
  const abort = (reason: unknown) => controllers.forEach((controller) => controller.abort(reason))
  const timer = setTimeout(() => abort(new Error("Timed out")), DEADLINE)
  try {
    const [a, b, c] = await Promise.all([start(id), start(id), start(id)])
    return await start(a.value + b.value + c.value)
  } catch (error) {
    abort(error)
    throw error
  } finally {
    clearTimeout(timer)
  }
})
