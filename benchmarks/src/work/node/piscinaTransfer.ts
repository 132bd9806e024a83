import { move } from "piscina"
import { stamp } from "./frame.ts"

/** The task of the `transfer` case. */
export const visit = (frame: Uint32Array<ArrayBuffer>): unknown => move(stamp(frame))
