import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { LIMITS } from "../../src/limits.ts";
import { readTarMembers } from "../../src/registry/tar.ts";
import { readMembers } from "../../src/registry/wheel.ts";
import { listZipInMemory } from "../../src/registry/zip.ts";
import { sdistOf, zipOf } from "../support/distributions.ts";

const isWanted = (path) => path.endsWith("/PKG-INFO");

function withMetadataFiles(count) {
  const files = Array.from({ length: count }, (_, at) => [`${at}/PKG-INFO`, "Name: kit\n"]);
  return { README: "first", ...Object.fromEntries(files) };
}

async function readZip(members) {
  return readMembers(await listZipInMemory(zipOf(members)), isWanted);
}

function readTar(members) {
  const stream = () => [gunzipSync(sdistOf("kit", "1", members))];
  const request = async ({ read }) => ({ value: await read({ stream }) });
  return readTarMembers({ http: { request }, url: "http://index.example/kit-1.tar" }, isWanted, () => false);
}

describe.for([
  ["zip", readZip],
  ["tar", readTar],
])("a %s archive", ([, read]) => {
  test("may have as many metadata files as the limit, and other files after them", async () => {
    const members = await read({ ...withMetadataFiles(LIMITS.metadataFiles), LICENSE: "last" });
    expect(members.size).toBe(LIMITS.metadataFiles);
  });

  test("is rejected with one more", async () => {
    await expect(read(withMetadataFiles(LIMITS.metadataFiles + 1))).rejects.toThrow(/more than 16 metadata files/);
  });
});
