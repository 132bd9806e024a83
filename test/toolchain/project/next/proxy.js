import { delay, fetchHandler, launch } from "korou"

export default fetchHandler(function* (request, event) {
  const { waitUntil } = event
  event.waitUntil = (promise) => {
    waitUntil.call(event, promise)
    void promise.then(() => console.log("waited for the child"))
  }
  yield* delay(1)
  launch(() => delay(50))
  return new Response(request.headers.get("user"))
})

export const config = { matcher: "/proxied" }
