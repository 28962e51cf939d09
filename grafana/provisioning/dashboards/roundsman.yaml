apiVersion: 1

providers:
  - name: Roundsman
    type: file
    options:
      path: /etc/grafana/dashboards
