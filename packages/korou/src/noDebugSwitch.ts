// `#host-setup` in a bundle for a browser, which holds debug mode only if it imports `korou/debug`.
export {}
