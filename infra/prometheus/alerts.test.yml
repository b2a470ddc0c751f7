# promtool test rules infra/prometheus/alerts.test.yml
# Each alert is quiet for something that comes close, and then fires. Samples are a minute apart.
rule_files: [alerts.yml]

tests:
  - interval: 1m
    input_series:
      - series: textrail_trouble{instance="a",tenant="acme",code="account_down",subject="tw",severity="critical"}
        values: _x9 1x50
      - series: textrail_trouble{instance="b",tenant="acme",code="account_down",subject="tw",severity="critical"}
        values: _x9 1x50
      - series: textrail_trouble{instance="a",tenant="acme",code="receipts_missing",subject="tx",severity="warning"}
        values: _x9 1x50
    alert_rule_test:
      - { alertname: TextrailTrouble, eval_time: 9m }
      - alertname: TextrailTrouble
        eval_time: 11m
        exp_alerts:
          - exp_labels: { severity: page, tenant: acme, code: account_down, subject: tw }
            exp_annotations:
              summary: acme has the trouble account_down tw
              runbook: docs/runbook.md#textrailtrouble
      - { alertname: TextrailWarning, eval_time: 13m }
      - alertname: TextrailWarning
        eval_time: 15m
        exp_alerts:
          - exp_labels: { severity: ticket, tenant: acme, code: receipts_missing, subject: tx }
            exp_annotations:
              summary: acme has the trouble receipts_missing tx
              runbook: docs/runbook.md#textrailwarning

  - interval: 1m
    input_series:
      - series: textrail_service_running{service="api"}
        values: 1x60
      - series: textrail_service_running{service="ingester"}
        values: 1x60
      - series: textrail_service_running{service="sender"}
        values: 1x9 stale
    alert_rule_test:
      - { alertname: TextrailServiceMissing, eval_time: 11m }
      - alertname: TextrailServiceMissing
        eval_time: 13m
        exp_alerts:
          - exp_labels: { severity: page, service: sender }
            exp_annotations:
              summary: No sender is running.
              runbook: docs/runbook.md#textrailservicemissing

  - interval: 1m
    input_series:
      - series: up{job="textrail",instance="a"}
        values: 1x60
      - series: up{job="textrail",instance="b"}
        values: 1x9 0x50
    alert_rule_test:
      - { alertname: TextrailProcessDown, eval_time: 14m }
      - alertname: TextrailProcessDown
        eval_time: 16m
        exp_alerts:
          - exp_labels: { severity: ticket, job: textrail, instance: b }
            exp_annotations:
              summary: b does not answer scrapes.
              runbook: docs/runbook.md#textrailprocessdown

  - interval: 1m
    input_series:
      - series: textrail_source_up{source="postgres",instance="a"}
        values: 0x60
      - series: textrail_source_up{source="postgres",instance="b"}
        values: 1x9 0x50
    alert_rule_test:
      - { alertname: TextrailPostgresDown, eval_time: 9m }
      - alertname: TextrailPostgresDown
        eval_time: 12m
        exp_alerts:
          - exp_labels: { severity: page }
            exp_annotations:
              summary: No process can reach Postgres.
              runbook: docs/runbook.md#textrailpostgresdown

  - interval: 1m
    input_series:
      - series: textrail_source_up{source="kafka",instance="a"}
        values: 1x9 0x50
    alert_rule_test:
      - { alertname: TextrailSourceUnreadable, eval_time: 14m }
      - alertname: TextrailSourceUnreadable
        eval_time: 16m
        exp_alerts:
          - exp_labels: { severity: ticket, source: kafka, instance: a }
            exp_annotations:
              summary: a cannot read kafka.
              runbook: docs/runbook.md#textrailsourceunreadable

  - interval: 1m
    input_series:
      - series: textrail_account_breaker_open{account="tw",instance="a"}
        values: 0 0 1 0x6 1x50
      - series: textrail_account_breaker_open{account="tw",instance="b"}
        values: 0 0 1 0x6 1x50
    alert_rule_test:
      - { alertname: TextrailProviderDown, eval_time: 2m }
      - alertname: TextrailProviderDown
        eval_time: 12m
        exp_alerts:
          - exp_labels: { severity: page, account: tw }
            exp_annotations:
              summary: The provider of tw is down or refuses the account.
              runbook: docs/runbook.md#textrailproviderdown

  - interval: 1m
    input_series:
      - series: textrail_sender_breaker_open{sender="main"}
        values: 0x9 1x50
    alert_rule_test:
      - { alertname: TextrailSenderFailing, eval_time: 14m }
      - alertname: TextrailSenderFailing
        eval_time: 16m
        exp_alerts:
          - exp_labels: { severity: page, sender: main }
            exp_annotations:
              summary: Texts from main are refused or not delivered.
              runbook: docs/runbook.md#textrailsenderfailing

  - interval: 1m
    input_series:
      - series: textrail_attempts_total{account="tw"}
        values: 0+100x60
      - series: textrail_provider_errors_total{account="tw",class="landline"}
        values: 0+50x60
      - series: textrail_provider_errors_total{account="tw",class="filtered"}
        values: 0x19 0+8x40
      - series: textrail_unknown_outcomes_total{account="tw"}
        values: 0+5x60
    alert_rule_test:
      - { alertname: TextrailProviderErrors, eval_time: 19m }
      - alertname: TextrailProviderErrors
        eval_time: 35m
        exp_alerts:
          - exp_labels: { severity: ticket, account: tw }
            exp_annotations:
              summary: Over 10% of the attempts on tw fail for causes other than the recipient.
              runbook: docs/runbook.md#textrailprovidererrors

  - interval: 1m
    input_series:
      - series: textrail_attempts_total{account="tw"}
        values: 0+10x60
      - series: textrail_provider_webhooks_total{account="tw"}
        values: 0+20x19 380x40
      - series: textrail_attempts_total{account="modem"}
        values: 0+10x60
      - series: textrail_account_gives_receipts{account="modem"}
        values: 0x60
      - series: textrail_attempts_total{account="down"}
        values: 0+10x60
      - series: textrail_account_breaker_open{account="down"}
        values: 1x60
    alert_rule_test:
      - { alertname: TextrailReceiptsMissing, eval_time: 30m }
      - alertname: TextrailReceiptsMissing
        eval_time: 50m
        exp_alerts:
          - exp_labels: { severity: page, account: tw }
            exp_annotations:
              summary: tw sends texts but gets no webhooks, so STOPs may be missed.
              runbook: docs/runbook.md#textrailreceiptsmissing

  - interval: 1m
    input_series:
      - series: textrail_bad_signatures_total{account="tw"}
        values: 0 1x18 1+3x40
    alert_rule_test:
      - { alertname: TextrailBadSignatures, eval_time: 19m }
      - alertname: TextrailBadSignatures
        eval_time: 25m
        exp_alerts:
          - exp_labels: { severity: ticket, account: tw }
            exp_annotations:
              summary: Webhooks for tw are refused for their signature.
              runbook: docs/runbook.md#textrailbadsignatures

  - interval: 1m
    input_series:
      - series: textrail_backlog_age_seconds{sender="main",priority="critical"}
        values: 5x9 60x50
      - series: textrail_backlog_age_seconds{sender="main",priority="normal"}
        values: 600x60
      - series: textrail_backlog_age_seconds{sender="main",priority="bulk"}
        values: 7200x60
    alert_rule_test:
      - { alertname: TextrailBacklogOld, eval_time: 11m }
      - alertname: TextrailBacklogOld
        eval_time: 13m
        exp_alerts:
          - exp_labels: { severity: page, sender: main, priority: critical }
            exp_annotations:
              summary: critical texts wait too long for main.
              runbook: docs/runbook.md#textrailbacklogold

  - interval: 1m
    input_series:
      - series: textrail_outbox_age_seconds{topic="send.normal"}
        values: 1x9 0+60x50
    alert_rule_test:
      - { alertname: TextrailOutboxStuck, eval_time: 11m }
      - alertname: TextrailOutboxStuck
        eval_time: 14m
        exp_alerts:
          - exp_labels: { severity: page, topic: send.normal }
            exp_annotations:
              summary: Events for send.normal do not leave the outbox.
              runbook: docs/runbook.md#textrailoutboxstuck

  - interval: 1m
    input_series:
      - series: textrail_kafka_lag{topic="send.normal"}
        values: 3x60
      - series: textrail_kafka_committed_offset{topic="send.normal"}
        values: 0+100x9 900x50
      - series: textrail_kafka_lag{topic="send.bulk"}
        values: 50000x60
      - series: textrail_kafka_committed_offset{topic="send.bulk"}
        values: 0+100x60
    alert_rule_test:
      - { alertname: TextrailKafkaLag, eval_time: 9m }
      - alertname: TextrailKafkaLag
        eval_time: 20m
        exp_alerts:
          - exp_labels: { severity: page, topic: send.normal }
            exp_annotations:
              summary: The workers of send.normal have stopped or cannot keep up.
              runbook: docs/runbook.md#textrailkafkalag

  - interval: 1m
    input_series:
      - series: textrail_job_age_seconds{queue="fallback"}
        values: 0x9 400x50
      - series: textrail_job_age_seconds{queue="price"}
        values: 4000x60
    alert_rule_test:
      - { alertname: TextrailJobsOverdue, eval_time: 14m }
      - alertname: TextrailJobsOverdue
        eval_time: 16m
        exp_alerts:
          - exp_labels: { severity: ticket, queue: fallback }
            exp_annotations:
              summary: Jobs in fallback are due and nothing takes them.
              runbook: docs/runbook.md#textrailjobsoverdue

  - interval: 1m
    input_series:
      # One that a receipt settles, and then 24 that wait an hour for a person.
      - series: textrail_unknown_messages{tenant="acme"}
        values: 1x5 0x3 24x59 0x10
    alert_rule_test:
      - { alertname: TextrailUnknownOutcomes, eval_time: 19m }
      - { alertname: TextrailUnknownOutcomes, eval_time: 71m }
      - alertname: TextrailUnknownOutcomes
        eval_time: 69m
        exp_alerts:
          - exp_labels: { severity: ticket, tenant: acme }
            exp_annotations:
              summary: Nobody knows whether some texts of acme were sent.
              runbook: docs/runbook.md#textrailunknownoutcomes

  - interval: 1m
    input_series:
      - series: textrail_dead_letters
        values: 0x9 1x50
    alert_rule_test:
      - { alertname: TextrailDeadLetters, eval_time: 9m }
      - alertname: TextrailDeadLetters
        eval_time: 11m
        exp_alerts:
          - exp_labels: { severity: ticket }
            exp_annotations:
              summary: Some events could not be handled.
              runbook: docs/runbook.md#textraildeadletters

  - interval: 1m
    input_series:
      - series: textrail_fallback_steps_total{channel="sqs",outcome="failed"}
        values: 0x9 1x50
      - series: textrail_fallback_steps_total{channel="sqs",outcome="succeeded"}
        values: 0+5x60
      - series: textrail_fallback_steps_total{channel="voice",outcome="failed"}
        values: 0+1x60
    alert_rule_test:
      - { alertname: TextrailFallbackFailing, eval_time: 9m }
      - alertname: TextrailFallbackFailing
        eval_time: 11m
        exp_alerts:
          - exp_labels: { severity: ticket, channel: sqs }
            exp_annotations:
              summary: Fallback by sqs has failed.
              runbook: docs/runbook.md#textrailfallbackfailing

  - interval: 1m
    input_series:
      - series: textrail_webhook_failures{tenant="acme"}
        values: 0x9 1x50
    alert_rule_test:
      - { alertname: TextrailWebhooksFailed, eval_time: 9m }
      - alertname: TextrailWebhooksFailed
        eval_time: 11m
        exp_alerts:
          - exp_labels: { severity: ticket, tenant: acme }
            exp_annotations:
              summary: Webhooks to acme were given up on.
              runbook: docs/runbook.md#textrailwebhooksfailed

  - interval: 1m
    input_series:
      - series: textrail_jobs{queue="orphan_receipts"}
        values: 5x9 500x50
    alert_rule_test:
      - { alertname: TextrailOrphanReceipts, eval_time: 39m }
      - alertname: TextrailOrphanReceipts
        eval_time: 41m
        exp_alerts:
          - exp_labels: { severity: ticket }
            exp_annotations:
              summary: Many receipts match no message.
              runbook: docs/runbook.md#textrailorphanreceipts

  - interval: 1m
    input_series:
      - series: textrail_http_responses_total{status="2xx"}
        values: 0+100x60
      - series: textrail_http_responses_total{status="5xx"}
        values: 0+1x19 20+20x40
    alert_rule_test:
      - { alertname: TextrailHttpErrors, eval_time: 19m }
      - alertname: TextrailHttpErrors
        eval_time: 35m
        exp_alerts:
          - exp_labels: { severity: page }
            exp_annotations:
              summary: Over 5% of requests get a 5xx.
              runbook: docs/runbook.md#textrailhttperrors

  - interval: 1m
    input_series:
      - series: textrail_http_request_duration_seconds_bucket{method="POST",route="/v1/messages",le="1"}
        values: 0+100x19 1990+90x40
      - series: textrail_http_request_duration_seconds_bucket{method="POST",route="/v1/messages",le="5"}
        values: 0+100x60
      - series: textrail_http_request_duration_seconds_bucket{method="POST",route="/v1/messages",le="+Inf"}
        values: 0+100x60
    alert_rule_test:
      - { alertname: TextrailHttpSlow, eval_time: 19m }
      - alertname: TextrailHttpSlow
        eval_time: 40m
        exp_alerts:
          - exp_labels: { severity: ticket, route: /v1/messages }
            exp_annotations:
              summary: 1% of the requests to /v1/messages take over a second.
              runbook: docs/runbook.md#textrailhttpslow
