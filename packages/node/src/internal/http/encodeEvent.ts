import { badArgument, toMillis } from "@korou/core/utilities"
import type { ServerSentEvent } from "../../serverSentEvents.ts"

/** The text of one event. No value can end its field or its event early. */
export function encodeEvent(caller: string, element: string | ServerSentEvent): string {
  if (typeof element === "string") return encodeData(element)
  if (typeof element?.data !== "string")
    throw badArgument(
      caller,
      "each event",
      "a string or { data: string }; use JSON.stringify for other data",
      element,
    )
  const { data, event, id, retry } = element
  let text = ""
  if (event !== undefined) text += `event: ${checkLine(caller, "name", event)}\n`
  if (id !== undefined) text += `id: ${checkLine(caller, "id", id)}\n`
  if (retry !== undefined) {
    const millis = toMillis(caller, "an event's retry", retry)
    if (!Number.isSafeInteger(millis) || millis < 0)
      throw badArgument(caller, "an event's retry", "finite and not negative", retry)
    text += `retry: ${millis}\n`
  }
  return text + encodeData(data)
}

function encodeData(data: string): string {
  return `data: ${data.replaceAll(/\r\n?|\n/g, "\ndata: ")}\n\n`
}

function checkLine(caller: string, field: string, value: string): string {
  // Clients ignore an id that holds NUL.
  if (typeof value === "string" && !/[\r\n]/.test(value) && !value.includes("\0")) return value
  throw badArgument(caller, `an event's ${field}`, "a string with no line break or NUL", value)
}
