# For docker-compose.yml. Elsewhere, keep the job's name, which the rules go by, and list your own targets.
global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: textrail
    authorization:
      credentials_file: /run/secrets/operator_key
    # By DNS, so that every replica of a scaled service is found.
    dns_sd_configs:
      - names: [api, sender, ingester, fallback, forwarder]
        type: A
        port: 8080
    relabel_configs:
      - source_labels: [__meta_dns_name, __address__]
        separator: "@"
        target_label: instance
