apiVersion: 1
providers:
  - name: Textrail
    type: file
    options:
      path: /etc/grafana/dashboards
