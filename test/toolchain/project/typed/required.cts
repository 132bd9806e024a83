import { delay, runBlocking } from "korou"

export const waited: Promise<void> = runBlocking(() => delay(1))
