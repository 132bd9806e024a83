import { DEADLINE, servingWith } from "./service.ts"

export const workloads = servingWith(async (id, call) => {
  const controller = new AbortController()
  const { signal } = controller
  const timer = setTimeout(() => controller.abort(new Error("Timed out")), DEADLINE)
  try {
    const [a, b, c] = await Promise.all([call(id, signal), call(id, signal), call(id, signal)])
    return await call(a.value + b.value + c.value, signal)
  } catch (error) {
    controller.abort(error)
    throw error
  } finally {
    clearTimeout(timer)
  }
})
