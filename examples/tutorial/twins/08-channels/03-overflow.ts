// A full channel can refuse a value, drop the oldest or drop the newest. `trySend` never suspends.
// Kotlin's named arguments are one options object.
import { BufferOverflow, Channel, runBlocking, type Suspend } from "korou"

function* leaveMessages(policy: string, voicemail: Channel<string>): Suspend<void> {
  const accepted = ["bank", "dentist", "plumber", "school"].filter(
    (from) => voicemail.trySend(from).isSuccess,
  )
  voicemail.close()
  console.log(`${policy}: accepted ${accepted.length}, kept ${(yield* voicemail.toList()).join(", ")}`)
}

await runBlocking(function* () {
  yield* leaveMessages("room for two", Channel(2))
  yield* leaveMessages("drop oldest", Channel({ capacity: 2, onBufferOverflow: BufferOverflow.DROP_OLDEST }))
  yield* leaveMessages("drop latest", Channel({ capacity: 2, onBufferOverflow: BufferOverflow.DROP_LATEST }))
  yield* leaveMessages("conflated", Channel(Channel.CONFLATED))
  yield* leaveMessages("unlimited", Channel(Channel.UNLIMITED))
})
