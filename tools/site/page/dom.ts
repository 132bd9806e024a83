/** An element of a class, with children. Strings among them stay text. */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  className: string,
  ...children: Array<Node | string>
): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag)
  if (className !== "") made.className = className
  made.append(...children)
  return made
}
