// Gives back a WebAssembly module that the build has folded to make it compress well. site/internal/dist/fold.go has the layout.

/** Anything else comes back as it is, for the compiler to refuse. @param {ArrayBuffer} folded @returns {ArrayBuffer} */
function unfold(folded) {
  const opcodes = 0, tables = 4, returns = 5, resumes = 6, streamCount = 7;
  const head = new DataView(folded);
  if (folded.byteLength < 4 || head.getUint32(0) !== 0x00636677) return folded;
  const bytes = new Uint8Array(folded);
  const module = new Uint8Array(head.getUint32(4, true));
  const shapes = bytes.subarray(8 + 4 * streamCount);
  /** Where each stream goes on. */
  const next = new Int32Array(streamCount).fill(shapes.byteOffset + 512);
  for (let s = 1; s < streamCount; s++) next[s] = next[s - 1] + head.getUint32(4 + 4 * s, true);
  let end = 0;

  /** @param {number} stream */
  function read(stream) {
    let value = 0;
    for (let shift = 0, byte = 0x80; byte & 0x80; shift += 7) {
      byte = bytes[next[stream]++];
      value |= (byte & 0x7f) << shift;
    }
    return value;
  }

  /** @param {number} stream */
  function readSigned(stream) {
    const value = read(stream);
    return (value >>> 1) ^ -(value & 1);
  }

  /** @param {number} stream */
  function copy(stream) {
    do module[end] = bytes[next[stream]++];
    while (module[end++] & 0x80);
  }

  /** @param {number} value @param {0x40 | 0x80} room what the last byte holds, which is less if it has a sign */
  function write(value, room) {
    for (; value >= room; value >>>= 7) module[end++] = value | 0x80;
    module[end++] = value;
  }

  for (let depth = 0, address = 0x1000 << 16; end < module.length;) {
    const op = bytes[next[opcodes]++];
    switch (op) {
      case 0xf0: { // verbatim
        const count = read(opcodes);
        module.set(bytes.subarray(next[opcodes], next[opcodes] += count), end);
        end += count;
        break;
      }
      case 0xf1: // a return address
        module[end++] = 0x42;
        address += readSigned(returns);
        write(address, 0x40);
        break;
      case 0xf2: // a point to resume at
        module[end++] = 0x41;
        write((address & 0xffff) + readSigned(resumes), 0x40);
        break;
      case 0x0c: // br
      case 0x0d: // br_if
        module[end++] = op;
        write(depth - read(opcodes), 0x80);
        break;
      case 0x0e: { // br_table
        module[end++] = op;
        const count = read(tables);
        write(count, 0x80);
        for (let i = 0, label = 0; i <= count; i++) write(label += readSigned(tables), 0x80);
        break;
      }
      case 0x0b: // end, of a block or of the function
        module[end++] = op;
        if (depth > 0) depth--;
        else address = (address | 0xffff) + 1;
        break;
      default:
        module[end++] = op;
        for (let staying = shapes[2 * op]; staying > 0; staying--) copy(opcodes);
        if (shapes[2 * op + 1]) copy(shapes[2 * op + 1]);
        if (op >= 0x02 && op <= 0x04) depth++;
    }
  }
  return module.buffer;
}
