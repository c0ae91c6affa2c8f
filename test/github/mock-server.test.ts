import { expect } from "vitest";
import { test } from "../support/github-runner.ts";

test.for([
  ["issues/1/comments", (text) => ({ body: text }), 65_536],
  ["statuses/abc", (text) => ({ state: "success", description: text }), 140],
])("the mock server limits the size of %s", async ([path, bodyOf, maxLength], { gh }) => {
  gh.open();
  const token = gh.api.issueToken("writer", { "pull-requests": "write", statuses: "write" });
  const post = (length) =>
    fetch(`${gh.api.url}/repos/acme/app/${path}`, {
      method: "POST",
      headers: { authorization: `token ${token}`, "x-github-api-version": "2022-11-28" },
      body: JSON.stringify(bodyOf("x".repeat(length))),
    });
  expect([(await post(maxLength)).status, (await post(maxLength + 1)).status]).toEqual([201, 422]);
});
