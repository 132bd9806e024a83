import { transfer } from "korou/node"
import { stamp } from "./frame.ts"

/** The task of the `transfer` case. */
export const visit = (frame: Uint32Array<ArrayBuffer>): Uint32Array<ArrayBuffer> => transfer(stamp(frame))
