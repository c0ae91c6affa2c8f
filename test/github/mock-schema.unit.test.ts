import { expect, test } from "vitest";
import { Operation } from "../support/github-schema.ts";

const STATUS = new Operation("POST /repos/{owner}/{repo}/statuses/{sha}");

test.for([
  ["", { state: "green" }, /allowed values/],
  ["", { state: "success", title: "x" }, /no field title/],
  ["", {}, /required/],
  ["page=1", { state: "success" }, /no query parameter/],
])("the mock server rejects the query '%s' with the body %j", ([query, body, message]) => {
  expect(() => STATUS.read("/repos/acme/app/statuses/abc", new URLSearchParams(query), body)).toThrow(message);
});

test("the mock server cannot send a response that GitHub's schema forbids", () => {
  expect(() => STATUS.answer({ id: "one" })).toThrow(/integer/);
  expect(() => STATUS.answer({ colour: "green" })).toThrow(/no field colour/);
});
