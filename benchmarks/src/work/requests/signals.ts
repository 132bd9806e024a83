import { DEADLINE, servingWith } from "./service.ts"

export const workloads = servingWith(async (id, call) => {
  const failed = new AbortController()
  const signal = AbortSignal.any([failed.signal, AbortSignal.timeout(DEADLINE)])
  try {
    const [a, b, c] = await Promise.all([call(id, signal), call(id, signal), call(id, signal)])
    return await call(a.value + b.value + c.value, signal)
  } catch (error) {
    failed.abort(error)
    throw error
  }
})
