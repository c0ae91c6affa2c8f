import { expect, test } from "vitest";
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
