import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { strToU8, zipSync } from "fflate";
import { Header } from "tar";

export const digest = (bytes, algorithm = "sha256") => createHash(algorithm).update(bytes).digest("hex");
export const stem = (name, version) => `${name.replaceAll("-", "_")}-${version}`;

export function metadataText(name, version, requires = [], { spec = "2.4", python = ">=3.9" } = {}) {
  const extras = new Set(requires.flatMap((line) => /extra == ['"]([^'"]+)/.exec(line)?.[1] ?? []));
  const fields = [
    ["Metadata-Version", spec],
    ["Name", name],
    ["Version", version],
    ["Requires-Python", python],
    ...[...extras].map((extra) => ["Provides-Extra", extra]),
    ...requires.map((line) => ["Requires-Dist", line]),
  ];
  return fields.map(([key, value]) => `${key}: ${value}\n`).join("");
}

export function zipOf(members) {
  const entries = Object.entries(members).map(([path, content]) => [
    path,
    typeof content === "string" ? strToU8(content) : content,
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { mtime: "2020-01-01T12:00:00" }));
}

export function wheelOf(name, version, metadata, tag = "py3-none-any", more = {}) {
  const info = `${stem(name, version)}.dist-info`;
  const members = {
    ...more,
    [`${info}/METADATA`]: metadata,
    [`${info}/WHEEL`]: `Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: ${tag}\n`,
  };
  return zipOf({
    ...members,
    [`${info}/RECORD`]: Object.keys(members)
      .map((path) => `${path},,\n`)
      .join(""),
  });
}

export function sdistOf(name, version, members) {
  const blocks = Object.entries(members).flatMap(([path, text]) => {
    const content = Buffer.from(text);
    const header = new Header({
      path: `${stem(name, version)}/${path}`,
      size: content.length,
      type: "File",
      mode: 0o644,
      mtime: new Date(0),
    });
    header.encode();
    return [header.block, content, Buffer.alloc((512 - (content.length % 512)) % 512)];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)]));
}
