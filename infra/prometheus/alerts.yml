# Every process reports the same gauges, so rules take their `max`. Counters are each process's own, and are summed.
groups:
  - name: textrail
    rules:
      - alert: TextrailTrouble
        expr: max by (tenant, code, subject) (textrail_trouble{severity="critical"}) == 1
        for: 1m
        labels: { severity: page }
        annotations:
          summary: "{{ $labels.tenant }} has the trouble {{ $labels.code }} {{ $labels.subject }}"
          runbook: docs/runbook.md#textrailtrouble

      - alert: TextrailWarning
        expr: max by (tenant, code, subject) (textrail_trouble{severity="warning"}) == 1
        for: 5m
        labels: { severity: ticket }
        annotations:
          summary: "{{ $labels.tenant }} has the trouble {{ $labels.code }} {{ $labels.subject }}"
          runbook: docs/runbook.md#textrailwarning

      - alert: TextrailServiceMissing
        expr: |
          absent(textrail_service_running{service="api"})
          or absent(textrail_service_running{service="sender"})
          or absent(textrail_service_running{service="ingester"})
        for: 2m
        labels: { severity: page }
        annotations:
          summary: No {{ $labels.service }} is running.
          runbook: docs/runbook.md#textrailservicemissing

      - alert: TextrailProcessDown
        expr: up{job="textrail"} == 0
        for: 5m
        labels: { severity: ticket }
        annotations:
          summary: "{{ $labels.instance }} does not answer scrapes."
          runbook: docs/runbook.md#textrailprocessdown

      - alert: TextrailPostgresDown
        expr: max(textrail_source_up{source="postgres"}) == 0
        for: 1m
        labels: { severity: page }
        annotations:
          summary: No process can reach Postgres.
          runbook: docs/runbook.md#textrailpostgresdown

      - alert: TextrailSourceUnreadable
        expr: textrail_source_up == 0
        for: 5m
        labels: { severity: ticket }
        annotations:
          summary: "{{ $labels.instance }} cannot read {{ $labels.source }}."
          runbook: docs/runbook.md#textrailsourceunreadable

      - alert: TextrailProviderDown
        expr: max by (account) (textrail_account_breaker_open) == 1
        for: 1m
        labels: { severity: page }
        annotations:
          summary: The provider of {{ $labels.account }} is down or refuses the account.
          runbook: docs/runbook.md#textrailproviderdown

      - alert: TextrailSenderFailing
        expr: max by (sender) (textrail_sender_breaker_open) == 1
        for: 5m
        labels: { severity: page }
        annotations:
          summary: Texts from {{ $labels.sender }} are refused or not delivered.
          runbook: docs/runbook.md#textrailsenderfailing

      - alert: TextrailProviderErrors
        expr: |
          (
            sum by (account) (rate(textrail_provider_errors_total{class=~"throttled|provider_unavailable|account_blocked|not_sent|carrier_busy|daily_cap|sender_blocked|sender_rejected|unclassified|filtered"}[5m]))
            + sum by (account) (rate(textrail_unknown_outcomes_total[5m]))
          ) / sum by (account) (rate(textrail_attempts_total[5m])) > 0.1
          and sum by (account) (increase(textrail_attempts_total[5m])) >= 20
        for: 5m
        labels: { severity: ticket }
        annotations:
          summary: Over 10% of the attempts on {{ $labels.account }} fail for causes other than the recipient.
          runbook: docs/runbook.md#textrailprovidererrors

      - alert: TextrailReceiptsMissing
        expr: |
          sum by (account) (increase(textrail_attempts_total[15m])) >= 10
          unless sum by (account) (increase(textrail_provider_webhooks_total[15m])) > 0
          unless max by (account) (textrail_account_breaker_open) == 1
          unless max by (account) (textrail_account_gives_receipts) == 0
        for: 10m
        labels: { severity: page }
        annotations:
          summary: "{{ $labels.account }} sends texts but gets no webhooks, so STOPs may be missed."
          runbook: docs/runbook.md#textrailreceiptsmissing

      - alert: TextrailBadSignatures
        expr: sum by (account) (increase(textrail_bad_signatures_total[10m])) >= 5
        labels: { severity: ticket }
        annotations:
          summary: Webhooks for {{ $labels.account }} are refused for their signature.
          runbook: docs/runbook.md#textrailbadsignatures

      - alert: TextrailBacklogOld
        expr: |
          max by (sender, priority) (textrail_backlog_age_seconds{priority="critical"}) > 30
          or max by (sender, priority) (textrail_backlog_age_seconds{priority="normal"}) > 900
        for: 2m
        labels: { severity: page }
        annotations:
          summary: "{{ $labels.priority }} texts wait too long for {{ $labels.sender }}."
          runbook: docs/runbook.md#textrailbacklogold

      - alert: TextrailOutboxStuck
        expr: max by (topic) (textrail_outbox_age_seconds) > 60
        for: 1m
        labels: { severity: page }
        annotations:
          summary: Events for {{ $labels.topic }} do not leave the outbox.
          runbook: docs/runbook.md#textrailoutboxstuck

      - alert: TextrailKafkaLag
        expr: |
          max by (topic) (textrail_kafka_lag) > 0
          and max by (topic) (delta(textrail_kafka_committed_offset[2m])) == 0
          or max by (topic) (min_over_time(textrail_kafka_lag{topic!="send.bulk"}[10m])) > 10000
        for: 3m
        labels: { severity: page }
        annotations:
          summary: The workers of {{ $labels.topic }} have stopped or cannot keep up.
          runbook: docs/runbook.md#textrailkafkalag

      - alert: TextrailJobsOverdue
        expr: max by (queue) (textrail_job_age_seconds{queue!~"poll|price"}) > 300
        for: 5m
        labels: { severity: ticket }
        annotations:
          summary: Jobs in {{ $labels.queue }} are due and nothing takes them.
          runbook: docs/runbook.md#textrailjobsoverdue

      - alert: TextrailUnknownOutcomes
        expr: max by (tenant) (textrail_unknown_messages) > 0
        for: 10m
        labels: { severity: ticket }
        annotations:
          summary: Nobody knows whether some texts of {{ $labels.tenant }} were sent.
          runbook: docs/runbook.md#textrailunknownoutcomes

      - alert: TextrailDeadLetters
        expr: max(textrail_dead_letters) > 0
        labels: { severity: ticket }
        annotations:
          summary: Some events could not be handled.
          runbook: docs/runbook.md#textraildeadletters

      - alert: TextrailFallbackFailing
        expr: sum by (channel) (increase(textrail_fallback_steps_total{outcome="failed", channel!="voice"}[30m])) > 0
        labels: { severity: ticket }
        annotations:
          summary: Fallback by {{ $labels.channel }} has failed.
          runbook: docs/runbook.md#textrailfallbackfailing

      - alert: TextrailWebhooksFailed
        expr: max by (tenant) (textrail_webhook_failures) > 0
        labels: { severity: ticket }
        annotations:
          summary: Webhooks to {{ $labels.tenant }} were given up on.
          runbook: docs/runbook.md#textrailwebhooksfailed

      - alert: TextrailOrphanReceipts
        expr: max(textrail_jobs{queue="orphan_receipts"}) > 100
        for: 30m
        labels: { severity: ticket }
        annotations:
          summary: Many receipts match no message.
          runbook: docs/runbook.md#textrailorphanreceipts

      - alert: TextrailHttpErrors
        expr: sum(rate(textrail_http_responses_total{status="5xx"}[5m])) / sum(rate(textrail_http_responses_total[5m])) > 0.05
        for: 5m
        labels: { severity: page }
        annotations:
          summary: Over 5% of requests get a 5xx.
          runbook: docs/runbook.md#textrailhttperrors

      - alert: TextrailHttpSlow
        expr: |
          histogram_quantile(0.99, sum by (route, le) (
            rate(textrail_http_request_duration_seconds_bucket{method="POST", route=~"/v1/messages|/webhooks/:account"}[5m])
          )) > 1
        for: 10m
        labels: { severity: ticket }
        annotations:
          summary: 1% of the requests to {{ $labels.route }} take over a second.
          runbook: docs/runbook.md#textrailhttpslow
