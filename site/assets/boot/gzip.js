// Modules are stored gzipped, so that they travel small from a host that compresses nothing.

/** @param {Uint8Array} start */
function isGzip(start) {
  return start[0] === 0x1f && start[1] === 0x8b;
}

/**
 * Returns a file's content. Some hosts label a .gz file so that the browser has unpacked it already.
 * @param {Blob} file
 */
async function unpack(file) {
  if (!isGzip(new Uint8Array(await file.slice(0, 2).arrayBuffer()))) return file.arrayBuffer();
  const stream = /** @type {ReadableStream} */ (new Response(await file.arrayBuffer()).body);
  return new Response(stream.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}
