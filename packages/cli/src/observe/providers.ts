import { SECOND } from "@textrail/domain";
import type { AccountSettings, Provider } from "@textrail/providers";
import { type Instruments, REQUEST_BUCKETS } from "@textrail/runtime/metrics";
import type { Tracing } from "@textrail/runtime/tracing";

/** Returns the function that wraps an account's provider, so that its calls and webhooks are observed. */
export function providerObserver(
  instruments: Instruments,
  accounts: () => string[],
  tracing: Tracing | null,
): (provider: Provider, name: string, settings: AccountSettings) => Provider {
  const known = { account: accounts };
  const calls = instruments.histogram(
    "provider_request_duration_seconds",
    "Calls to send a text, whatever their outcome.",
    known,
    REQUEST_BUCKETS,
  );
  const webhooks = instruments.counter("provider_webhooks_total", "Webhooks with a good signature.", known);
  const forged = instruments.counter("bad_signatures_total", "Webhooks refused for their signature.", known);

  return (provider, name, settings) => {
    const labels = { account: name };
    return {
      ...provider,
      async send(text) {
        const startedAt = performance.now();
        const endSpan = tracing?.startCall(text.attemptId, settings.provider, name);
        const outcome = await provider.send(text);
        endSpan?.(outcome);
        calls.observe(labels, (performance.now() - startedAt) / SECOND);
        return outcome;
      },
      async readWebhook(request) {
        const webhook = await provider.readWebhook(request);
        (webhook.kind === "bad_signature" ? forged : webhooks).inc(labels);
        return webhook;
      },
    };
  };
}
