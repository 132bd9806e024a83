/**
 * Constructing a subclass puts its private fields on `target`, where nobody else can see them. That is a
 * `WeakMap` entry at a fraction of the cost, above all to the collector. An engine may refuse for a frozen target.
 */
// oxlint-disable-next-line typescript/no-extraneous-class -- the constructor is all there is to it
export class Stamp {
  constructor(target: object) {
    return target
  }
}
