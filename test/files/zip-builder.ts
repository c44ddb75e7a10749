// Writes and reads zip files byte by byte, so that a test can say what each header holds. It shares no code with ours.
import { deflateRawSync, gzipSync, inflateRawSync } from "node:zlib";

const NOTHING = Buffer.alloc(0);
const MARK = 0xffffffff;

export const crc = (bytes) => gzipSync(bytes).subarray(-8).readUInt32LE();

function number(width, value) {
  const bytes = Buffer.alloc(8);
  bytes.writeBigUInt64LE(BigInt(value));
  return bytes.subarray(0, width);
}
const [u16, u32, u64] = [2, 4, 8].map((width) => (value) => number(width, value));
const joined = (...parts) => Buffer.concat(parts.flat().map((part) => Buffer.from(part)));
const zip64Block = (...values) => joined(u16(1), u16(8 * values.length), values.map(u64));

/** An entry's header with its data, and its record in the directory. */
function recordsOf(entry, offset) {
  const { text = "", method = 8, time = 0x58216000, mode = 0o100644, extra = NOTHING, comment = "" } = entry;
  const { descriptor, zip64, flags = descriptor ? 8 : 0 } = entry;
  const name = Buffer.from(entry.name);
  const plain = Buffer.from(text);
  const {
    data = method === 8 ? deflateRawSync(plain, { level: 1 }) : plain,
    sum = crc(plain),
    size = plain.length,
  } = entry;
  const sizes = [entry.compressedSize ?? data.length, size];
  const start = [u16(20), u16(flags), u16(method), u32(time)];

  const localSizes = descriptor ? [0, 0] : sizes;
  const localExtra = joined(extra, zip64 ? zip64Block(...localSizes.toReversed()) : NOTHING);
  const local = joined(
    ["PK\x03\x04", ...start, u32(descriptor ? 0 : sum)],
    (zip64 ? [MARK, MARK] : localSizes).map(u32),
    [u16(name.length), u16(localExtra.length), name, localExtra, data],
    descriptor ? ["PK\x07\x08", u32(sum), ...sizes.map(zip64 ? u64 : u32)] : [],
  );
  const centralExtra = joined(extra, zip64 ? zip64Block(...sizes.toReversed(), offset) : NOTHING);
  const central = joined(
    ["PK\x01\x02\x14\x03", ...start, u32(sum)],
    (zip64 ? [MARK, MARK] : sizes).map(u32),
    [name.length, centralExtra.length, comment.length, 0, 0].map(u16),
    [u32(mode * 2 ** 16), u32(zip64 ? MARK : offset), name, centralExtra, comment],
  );
  return { local, central };
}

/** An entry with `offset` is only listed, and points at the data that is there. `reversed` turns the directory round. */
export function zipOf(
  entries,
  { count = entries.length, prefix = "", comment = "", suffix = "", zip64, reversed } = {},
) {
  const locals = [];
  const centrals = [];
  let offset = 0;
  for (const entry of entries) {
    const { local, central } = recordsOf(entry, entry.offset ?? offset);
    centrals.push(central);
    if (entry.offset !== undefined) continue;
    locals.push(local);
    offset += local.length;
  }
  const directory = Buffer.concat(reversed ? centrals.toReversed() : centrals);
  const zip64End = joined(
    ["PK\x06\x06", u64(44), u16(45), u16(45), u64(0)],
    [count, count, directory.length, offset].map(u64),
    ["PK\x06\x07", u32(0), u64(prefix.length + offset + directory.length), u32(1)],
  );
  const end = ["PK\x05\x06", u32(0), u16(count), u16(count), u32(directory.length), u32(zip64 ? MARK : offset)];
  return joined(prefix, locals, directory, zip64 ? zip64End : NOTHING, end, u16(comment.length), comment, suffix);
}

/** The compressed data and the text of one entry, found by the first header that has its name. */
export function entryOf(zip, name) {
  const header = zip.indexOf(name) - 30;
  const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
  if (zip.readUInt16LE(header + 8) === 0) {
    const data = zip.subarray(start, start + zip.readUInt32LE(header + 18));
    return { data, text: String(data) };
  }
  const { buffer, engine } = inflateRawSync(zip.subarray(start), { info: true });
  return { data: zip.subarray(start, start + engine.bytesWritten), text: String(buffer) };
}
