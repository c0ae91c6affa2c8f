import { expect } from "vitest";
import { test } from "../support/github-runner.ts";
import { Operation } from "../support/github-schema.ts";

const STATUS = new Operation("POST /repos/{owner}/{repo}/statuses/{sha}");

test.for([
  ["", { state: "green" }, /allowed values/],
  ["", { state: "success", title: "x" }, /no field title/],
  ["", {}, /required/],
  ["page=1", { state: "success" }, /no query parameter/],
])("the stand-in refuses the query '%s' with the body %j", ([query, body, fault]) => {
  expect(() => STATUS.read("/repos/acme/app/statuses/abc", new URLSearchParams(query), body)).toThrow(fault);
});

test("the stand-in cannot answer what GitHub would not", () => {
  expect(() => STATUS.answer({ id: "one" })).toThrow(/integer/);
  expect(() => STATUS.answer({ colour: "green" })).toThrow(/no field colour/);
});

test.for([
  ["issues/1/comments", (text) => ({ body: text }), 65_536],
  ["statuses/abc", (text) => ({ state: "success", description: text }), 140],
])("the stand-in limits the size of %s", async ([path, bodyOf, most], { gh }) => {
  gh.open();
  const token = gh.api.issueToken("writer", { "pull-requests": "write", statuses: "write" });
  const post = (length) =>
    fetch(`${gh.api.url}/repos/acme/app/${path}`, {
      method: "POST",
      headers: { authorization: `token ${token}`, "x-github-api-version": "2022-11-28" },
      body: JSON.stringify(bodyOf("x".repeat(length))),
    });
  expect([(await post(most)).status, (await post(most + 1)).status]).toEqual([201, 422]);
});
