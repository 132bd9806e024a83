/** The whole numbers from `first` to `last`, inclusive. */
export function range(first, last) {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index)
}

/** Takes everything that `channel` can give without waiting. */
export function drained(channel) {
  const elements = []
  while (channel.tryReceive().onSuccess((element) => elements.push(element)).isSuccess);
  return elements
}
