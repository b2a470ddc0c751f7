import { expect, test } from "vitest";
import { locateQueue } from "./sqs.ts";

test.each([
  ["https://sqs.eu-west-2.amazonaws.com", { AWS_REGION: "us-west-1" }, { region: "eu-west-2" }],
  ["https://us-gov-west-1.queue.amazonaws.com", {}, { region: "us-gov-west-1" }],
  ["https://sqs.cn-north-1.amazonaws.com.cn", {}, { region: "cn-north-1" }],
  ["http://127.0.0.1:9324", {}, { region: "us-east-1", endpoint: "http://127.0.0.1:9324" }],
  [
    "http://queue:9324",
    { AWS_REGION: "eu-west-1", AWS_ENDPOINT_URL_SQS: "http://proxy" },
    { region: "eu-west-1" },
  ],
])("a queue at %s with %j is at %j", (origin, env, address) => {
  expect(locateQueue({ queue_url: `${origin}/000000000000/push` }, env)).toEqual(address);
});

test("the settings' own region and endpoint win", () => {
  const address = { region: "eu-north-1", endpoint: "http://127.0.0.1:1" };
  expect(locateQueue({ queue_url: "https://sqs.eu-west-2.amazonaws.com/1/push", ...address }, {})).toEqual(
    address,
  );
});
